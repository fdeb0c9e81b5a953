import { number } from "./format.js";
import { usUnits } from "./preferences.js";

/** @typedef {{unit: string | undefined, convert: (value: number) => number}} Display */

/** @type {[metric: RegExp, unit: string, factor: number, offset: number, decimals: number][]} */
const US = [
  [/^(°|deg\.? ?)C$/i, "°F", 1.8, 32, 1],
  [/^km\/h$/, "mph", 1 / 1.609344, 0, 1],
  [/^km$/, "mi", 1 / 1.609344, 0, 1],
  [/^m$/, "ft", 1 / 0.3048, 0, 0],
  [/^m\/s$/, "ft/min", 60 / 0.3048, 0, 0],
  [/^mm$/, "in", 1 / 25.4, 0, 2],
  [/^hPa$/, "inHg", 1 / 33.8639, 0, 2],
];

/** How values of a unit are shown to this viewer. @param {string | undefined} metric @returns {Display} */
export function display(metric) {
  const [, unit = metric, factor, offset = 0, decimals] =
    (usUnits() && US.find(([pattern]) => pattern.test(metric ?? ""))) || [];
  return { unit, convert: (value) => (factor ? Number((value * factor + offset).toFixed(decimals)) + 0 : value) };
}

/**
 * @param {string} label @param {number | null | undefined} value @param {string} [metric] its unit
 * @param {(value: number) => string | undefined} format @returns {import("./dom.js").Fact}
 */
export function measure(label, value, metric, format = number) {
  const { unit, convert } = display(metric);
  return [label, typeof value === "number" ? format(convert(value)) : undefined, unit];
}
