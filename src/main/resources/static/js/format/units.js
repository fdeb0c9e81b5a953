import { usUnits } from "../state/preferences.js";
import { number } from "./numbers.js";

/**
 * How the values of one channel are shown to this viewer.
 * @typedef {object} Display
 * @property {string | undefined} unit
 * @property {(metric: number) => number} convert exactly, for drawing
 * @property {(metric: number) => number} shown with no more digits than the metric value has
 * @property {(metric: number) => string | undefined} text
 * @property {(shown: number) => number} toMetric for a value that was typed
 * @property {number} factor by which a difference grows
 */

/** @typedef {[label: string, value: string | undefined, unit?: string, note?: string]} Fact */

/** @type {[metric: RegExp, unit: string, factor: number, offset?: number][]} */
const US = [
  [/^(°|º|deg(rees?)?\.?)? ?C(el[sc]ius)?$/i, "°F", 1.8, 32],
  [/^(km\/?h|kph)$/i, "mph", 1 / 1.609344],
  [/^km$/i, "mi", 1 / 1.609344],
  [/^(m|[Mm]et(er|re)s?)$/, "ft", 1 / 0.3048],
  [/^m\/s$/, "mph", 3.6 / 1.609344],
  [/^mm$/, "in", 1 / 25.4],
  [/^(hPa|mbar)$/i, "inHg", 1 / 33.8639],
];

/** Metres a second are a speed over ground, unless the channel's key or name says that they go up or down. */
const VERTICAL = /climb|asc|desc|vert|vario|sink/i;

export const ALTITUDE = { key: "altitudeM", unit: "m" };

/** Feet and knots give these more digits than they have. */
const WHOLE = /^(altitudeM|speedKmh)(@|$)/;

/** @param {Partial<Channel>} channel @param {boolean} us @returns {Display} */
export function display({ key = "", name = "", unit: metric }, us = usUnits()) {
  const isVertical = metric === "m/s" && VERTICAL.test(key + name);
  const [, unit = metric, factor = 1, offset = 0] = !us
    ? []
    : isVertical
      ? [undefined, "ft/min", 60 / 0.3048]
      : (US.find(([pattern]) => pattern.test(metric?.trim() ?? "")) ?? []);
  const convert = (/** @type {number} */ value) => value * factor + offset;
  // The service rounds 74 °F to 23.3 °C. The shortest number within that rounding gives the 74 back.
  const shown = (/** @type {number} */ value) => {
    const rounding = (factor * 10 ** -Math.min(3, Math.max(1, decimalsOf(value)))) / 2;
    return factor === 1 ? value : shortest(convert(value), (near) => Math.abs(near - convert(value)) <= rounding);
  };
  return {
    unit,
    factor,
    convert,
    shown,
    text: (value) => number(WHOLE.test(key) ? Math.round(convert(value)) : shown(value)),
    toMetric: (value) => shortest((value - offset) / factor, (near) => shown(near) === value),
  };
}

/**
 * @param {{key?: string, name: string, unit?: string}} channel @param {number | null | undefined} value @returns {Fact}
 */
export function measure(channel, value) {
  const { unit, text } = display(channel);
  return [channel.name, typeof value === "number" ? text(value) : undefined, unit];
}

/** A value with its unit. @param {Partial<Channel>} channel @param {number} value */
export function quantity(channel, value) {
  const { unit, text } = display(channel);
  return `${text(value)} ${unit ?? ""}`.trim();
}

/** @param {number} value */
const decimalsOf = (value) => String(value).split(".")[1]?.length ?? 0;

/** The value with the fewest decimals that will do. @param {number} value @param {(near: number) => boolean} willDo */
function shortest(value, willDo) {
  const rounded = Array.from({ length: 10 }, (_, decimals) => Number(value.toFixed(decimals)) + 0);
  return rounded.find(willDo) ?? rounded[9];
}
