import { micros } from "../format.js";

/**
 * Buckets laid out along the x axis. A null between two of them breaks the line there.
 * @typedef {{x: number[], buckets: (Bucket | null)[], timed: boolean}} Timeline
 */

/** No radio sends this often, so such samples came from a log without times, and are drawn evenly in their order. */
const UNTIMED_SECONDS = 0.05;

/** A silence is a gap when it lasts this many times as long as is usual. */
const SILENCE = 4;

/** @param {Bucket[]} buckets @param {number} bucketSeconds @returns {Timeline} */
export function layOut(buckets, bucketSeconds) {
  const starts = buckets.map((bucket) => micros(bucket.time) / 1e6);
  const ends = buckets.map((bucket) => micros(bucket.until) / 1e6);
  const samples = buckets.reduce((sum, bucket) => sum + bucket.count, 0);
  const timed = samples < 2 || ((ends.at(-1) ?? 0) - starts[0]) / (samples - 1) > UNTIMED_SECONDS;
  const pauses = starts.slice(1).map((start, index) => start - ends[index]);
  const usual = pauses.toSorted((one, other) => one - other)[pauses.length >> 1];
  /** @type {Timeline} */
  const timeline = { x: [], buckets: [], timed };
  let passed = 0;
  buckets.forEach((bucket, index) => {
    const x = timed ? (starts[index] + ends[index]) / 2 : passed + (bucket.count + 1) / 2;
    const silent = timed && pauses[index - 1] > Math.max(SILENCE * usual, bucketSeconds);
    // What a bucket of many samples has missed is too short to draw.
    const skipped = bucket.missed >= bucket.count;
    if (index > 0 && (silent || skipped || bucket.restarts > 0)) {
      timeline.x.push(((timeline.x.at(-1) ?? x) + x) / 2);
      timeline.buckets.push(null);
    }
    timeline.x.push(x);
    timeline.buckets.push(bucket);
    passed += bucket.count;
  });
  return timeline;
}

/** A track's altitudes as buckets, for a station whose samples have none. @param {import("./track.js").TrackPoint[]} points @returns {Bucket[]} */
export const altitudeBuckets = (points) =>
  points.flatMap(({ time, altitudeM: metres }) =>
    metres === undefined
      ? []
      : [
          {
            time,
            until: time,
            count: 1,
            min: [],
            mean: [],
            max: [],
            altitudeM: { min: metres, mean: metres, max: metres },
            restarts: 0,
            missed: 0,
          },
        ],
  );
