// Packets have the service's times, so ages are counted on its clock. A phone's may be minutes off.
let offset = 0;

/** The service's time, in milliseconds since 1970. */
export const now = () => Date.now() + offset;

/** @param {string} time the service's time, as a heartbeat has just given it */
export function setClock(time) {
  const measured = Date.parse(time) - Date.now();
  // A small difference is only the link's delay.
  offset = Math.abs(measured) > 5000 ? measured : 0;
}

/** @param {string} time */
export const millisecondsSince = (time) => now() - Date.parse(time);
