/** @typedef {{latitude: number, longitude: number}} Spot */

const EARTH_KM = 6371;
const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

/** @param {Spot} spot */
export const place = ({ latitude, longitude }) =>
  `${Math.abs(latitude).toFixed(5)}° ${latitude < 0 ? "S" : "N"}, ${Math.abs(longitude).toFixed(5)}° ${longitude < 0 ? "W" : "E"}`;

/**
 * Reads degrees as maps copy them, such as "45.5, -12.25" or "45.5° N 12.25° W".
 * @param {string} text @returns {Spot | undefined}
 */
export function parsePlace(text) {
  const parts = /^([-+]?\d+(?:\.\d+)?)\s*°?\s*([NS]?)[\s,;]+([-+]?\d+(?:\.\d+)?)\s*°?\s*([EW]?)$/.exec(
    text.trim().toUpperCase().replaceAll("−", "-"),
  );
  const signed = (/** @type {number} */ at) =>
    /[SW]/.test(parts?.[at + 1] ?? "") ? -Math.abs(Number(parts?.[at])) : Number(parts?.[at]);
  const [latitude, longitude] = [signed(1), signed(3)];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}

/** The great circle's length and its first bearing. @param {Spot} from @param {Spot} to */
export function way(from, to) {
  const [here, there, east] = [from.latitude, to.latitude, to.longitude - from.longitude].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const x = Math.cos(here) * Math.sin(there) - Math.sin(here) * Math.cos(there) * Math.cos(east);
  const y = Math.cos(there) * Math.sin(east);
  const z = Math.sin(here) * Math.sin(there) + Math.cos(here) * Math.cos(there) * Math.cos(east);
  return { km: EARTH_KM * Math.atan2(Math.hypot(x, y), z), bearing: ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360 };
}

/** @param {number} bearing */
export const direction = (bearing) => `${Math.round(bearing) % 360}° (${COMPASS[Math.round(bearing / 45) % 8]})`;
