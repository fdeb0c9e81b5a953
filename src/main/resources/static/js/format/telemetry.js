export const ANALOG_CHANNELS = 5;
export const BITS = 8;

/** A1 to A5 and, from 5 on, B1 to B8. @param {number} index */
export const slot = (index) => (index < ANALOG_CHANNELS ? `A${index + 1}` : `B${index - ANALOG_CHANNELS + 1}`);

/** The name of an analog channel or, from 5 on, a bit. @param {{names?: string[]}} definitions @param {number} index */
export const channelName = ({ names }, index) => names?.[index] || slot(index);

/** @param {Definitions} definitions @param {number} bit */
export const senseOf = (definitions, bit) => definitions.bitSense?.[bit] ?? "1";

/** Whether a key names a channel of the station itself, and not one of another tracker or of an earlier unit. @param {string} key */
export const isOwnChannel = (key) => !/[@~]/.test(key);
