// An axis with one label has no scale, so each of these gives at least two.
import { DAY, HOUR, MINUTE, shifted, zoneOffset } from "../../format/times.js";

const MONTH = 30.44 * DAY;
const STEPS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count * 1000, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 4, 7, 14].map((count) => count * DAY),
  ...[1, 2, 3, 6, 12, 24, 60, 120, 240].map((count) => count * MONTH),
].sort((one, other) => one - other);

/**
 * Round values that cover these, in about so many steps.
 * @param {number} least @param {number} most @param {number} steps
 */
export function numberTicks(least, most, steps) {
  const margin = least === most ? Math.abs(least) / 100 || 1 : 0;
  const rough = (most - least + 2 * margin) / steps;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor((least - margin) / step + 1e-9);
  const count = Math.max(2, Math.ceil((most + margin) / step - 1e-9) - first + 1);
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(12)) + 0);
}

/**
 * Round moments on the viewer's clock, with their labels.
 * @param {number} from in milliseconds @param {number} to @param {number} room how many labels fit
 * @returns {{at: number, label: string}[]}
 */
export function timeTicks(from, to, room) {
  const fitting = STEPS.findIndex((step) => (to - from) / step <= room);
  for (let index = fitting < 0 ? STEPS.length - 1 : fitting; index >= 0; index--) {
    const all = moments(from, to, STEPS[index]);
    if (all.length >= 2) {
      const shown = index === fitting ? all : [all[0], all[all.length - 1]];
      return shown.map((at) => ({ at, label: label(at, STEPS[index]) }));
    }
  }
  return [from, to].map((at) => ({ at, label: shifted(at).slice(11, 23) }));
}

/** Whole numbers, for rows that have no times. @param {number} from @param {number} to @param {number} room */
export function countTicks(from, to, room) {
  const inside = numberTicks(from, to, room).filter((at) => Number.isInteger(at) && at >= from && at <= to);
  return (inside.length >= 2 ? inside : [from, to]).map((at) => ({ at, label: `#${Math.round(at)}` }));
}

/** @param {number} from @param {number} to @param {number} step */
function moments(from, to, step) {
  const start = new Date(from + zoneOffset(from));
  const months = Math.round(step / MONTH);
  const firstMonth = Math.floor((12 * start.getUTCFullYear() + start.getUTCMonth()) / months) * months;
  const wallClock = (/** @type {number} */ index) =>
    step >= MONTH
      ? Date.UTC(2000, firstMonth - 12 * 2000 + index * months)
      : (Math.floor(+start / step) + index) * step;
  return Array.from({ length: Math.ceil((to - from) / step) + 2 }, (_, index) => wallClock(index))
    .map((wall) => wall - zoneOffset(wall - zoneOffset(wall)))
    .filter((at) => at >= from && at <= to);
}

/** @param {number} at @param {number} step */
function label(at, step) {
  const time = shifted(at);
  if (step >= DAY || time.includes("T00:00:00")) {
    return time.slice(0, step >= MONTH ? 7 : 10);
  }
  return time.slice(11, step < MINUTE ? 19 : 16);
}
