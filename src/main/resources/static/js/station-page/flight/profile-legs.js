import { MINUTE } from "../../format/times.js";

/** @typedef {{name: string, points: number[][]}} Leg each point is a value and its altitude */

/** Across a longer silence, nobody knows how high a reading was taken. */
const LONGEST_GAP = 10 * MINUTE;

/** A second tracker's GPS may put the top this much higher than the burst. */
const ABOVE_BURST_M = 500;

/**
 * A reading that came without a position, as in a T# report, gets the altitude between its neighbours'.
 * @param {Bucket[]} buckets @param {string} key @param {Flight} flight @returns {Leg[]}
 */
export function legsOf(buckets, key, { phase, burst, landing, ascentMs }) {
  const highest = (burst?.altitudeM ?? Number.POSITIVE_INFINITY) + ABOVE_BURST_M;
  // A GPS without a fix says 0 m.
  const all = buckets
    .filter(({ min, max }) => "altitudeM" in min && min.altitudeM !== 0 && max.altitudeM <= highest)
    .map(({ time, mean }) => [Date.parse(time), mean.altitudeM]);
  // A payload may be heard again only when it is found, hours after it landed and in another temperature.
  const wasFoundLater = landing && all.length > 1 && all[all.length - 1][0] - all[all.length - 2][0] > LONGEST_GAP;
  const fixes = wasFoundLater ? all.slice(0, -1) : all;
  const isLoneDescent = ascentMs === undefined && (phase === "descent" || phase === "landed");
  /** @type {Leg[]} */
  const legs = [phase === "float" ? "Aloft" : "Ascent", "Descent"].map((name) => ({ name, points: [] }));
  for (const { time, mean } of buckets.filter((bucket) => key in bucket.mean)) {
    const moment = Date.parse(time);
    const after = fixes.findIndex(([at]) => at >= moment);
    const [[start, low], [end, high]] = [fixes[after - 1] ?? [], fixes[after] ?? []];
    if (end === moment || end - start <= LONGEST_GAP) {
      const altitude = end === moment ? high : low + ((high - low) * (moment - start)) / (end - start);
      const isFalling = isLoneDescent || (burst && moment > Date.parse(burst.time));
      legs[isFalling ? 1 : 0].points.push([mean[key], altitude]);
    }
  }
  return legs.filter(({ points }) => points.length);
}
