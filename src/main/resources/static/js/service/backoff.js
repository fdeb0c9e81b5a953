const FIRST_MILLISECONDS = 1000;
const LONGEST_MILLISECONDS = 20_000;

/**
 * How long to wait after so many failures in a row. It is partly random, so that a crowd does not return all at once.
 * @param {number} failures @param {number} least the milliseconds that the service has asked for
 */
export const backoff = (failures, least = 0) =>
  Math.max(least, Math.min(LONGEST_MILLISECONDS, FIRST_MILLISECONDS * 2 ** (failures - 1))) * (1 + Math.random() / 2);
