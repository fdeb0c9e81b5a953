export const ANALOG_CHANNELS = 5;
export const BITS = 8;

/** The name of an analog channel or, from 5 on, a bit. @param {{names?: string[]}} definitions @param {number} index */
export const channelName = ({ names }, index) =>
  names?.[index] || (index < ANALOG_CHANNELS ? `A${index + 1}` : `B${index - ANALOG_CHANNELS + 1}`);

/** @param {Definitions} definitions @param {number} bit */
export const senseOf = (definitions, bit) => definitions.bitSense?.[bit] ?? "1";
