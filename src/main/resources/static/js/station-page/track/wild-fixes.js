import { way } from "../../format/places.js";

/** A shorter jump does no harm to a map's view. */
const JUMP_KM = 50;

/** No airliner is faster. */
const MAX_SPEED_KMH = 1300;

/** More fixes than this in one place are believed. */
const LONGEST_RUN = 3;

/**
 * Finds the fixes that a station jumped to and came back from, or began or ended with after an impossible jump. They
 * stay on the track, but a map should not zoom out for them.
 * @param {{micros: number, place: number[]}[]} points @returns {Set<number>} their indexes
 */
export function wildFixes(points) {
  /** @param {number} from @param {number} to */
  const km = (from, to) => {
    const [one, other] = [from, to].map((index) => ({
      latitude: points[index].place[0],
      longitude: points[index].place[1],
    }));
    return way(one, other).km;
  };
  const isImpossible = (/** @type {number} */ to) =>
    km(to - 1, to) > (MAX_SPEED_KMH * (points[to].micros - points[to - 1].micros)) / 3600e6;
  const starts = points.flatMap((_, index) => (index === 0 || km(index - 1, index) > JUMP_KM ? [index] : []));
  const runs = starts.map((start, run) => ({ start, end: starts[run + 1] ?? points.length }));
  const isExcursion = runs.map(
    ({ start, end }) =>
      start > 0 &&
      end < points.length &&
      end - start <= LONGEST_RUN &&
      km(start - 1, end) < Math.min(km(start - 1, start), km(end - 1, end)) / 4,
  );
  const wild = runs.flatMap(({ start, end }, run) => {
    const isWildStart = run === 0 && runs.length > 1 && !isExcursion[1] && isImpossible(end);
    const isWildEnd = run > 0 && run === runs.length - 1 && !isExcursion[run - 1] && isImpossible(start);
    const isWild = isExcursion[run] || (end - start <= LONGEST_RUN && (isWildStart || isWildEnd));
    return isWild ? Array.from({ length: end - start }, (_, offset) => start + offset) : [];
  });
  return new Set(2 * wild.length < points.length ? wild : []);
}
