const NUMBERS = new Intl.NumberFormat("en", { maximumSignificantDigits: 12 });

/** @param {number | null | undefined} value */
export const number = (value) => (value === null || value === undefined ? undefined : NUMBERS.format(value + 0));

/** @param {number} count @param {string} thing */
export const counted = (count, thing) => `${number(count)} ${thing}${count === 1 ? "" : "s"}`;

/** @param {number} count @returns {[string, string]} three digits of it, and their unit */
export function bytes(count) {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, Math.abs(count))) / 3));
  return [NUMBERS.format(Number((count / 1000 ** power).toPrecision(3))), ["bytes", "kB", "MB", "GB", "TB"][power]];
}

/**
 * Reads a typed number, which may have a decimal comma. 1,500 could mean two things, and is refused.
 * @param {string} label the field's, for the error @param {string} text
 */
export function parseNumber(label, text) {
  const plain = text.trim().replace("−", "-");
  const value = Number(plain.replace(",", "."));
  if (
    !/^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(plain) ||
    /^[-+]?[1-9]\d{0,2},\d{3}$/.test(plain) ||
    !Number.isFinite(value)
  ) {
    throw new Error(`${label} is ${plain ? `"${plain}"` : "empty"}; it must be a number such as 1500 or -12.5`);
  }
  return value;
}

/** @param {number[]} values @returns {number | undefined} */
export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
