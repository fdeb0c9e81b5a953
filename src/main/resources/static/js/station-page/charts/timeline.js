import { median } from "../../format/numbers.js";
import { micros } from "../../format/times.js";

/**
 * Buckets laid out along the x axis, which is in seconds. A null between two of them breaks the line there.
 * @typedef {{x: number[], buckets: (Bucket | null)[], timed: boolean, counted: boolean}} Timeline
 */

/** No radio sends this often, so such rows came from a log without times, and are drawn evenly in their order. */
const UNTIMED_SECONDS = 0.05;

/** A silence is a gap when it lasts this many times as long as is usual. */
const SILENCE = 4;

/** @param {Bucket} bucket */
const middle = ({ time, until }) => (micros(time) + micros(until)) / 2e6;

/** Every bucket, with no breaks. @param {Bucket[]} buckets @returns {Timeline} */
export function layOut(buckets) {
  const rows = buckets.reduce((sum, bucket) => sum + bucket.count, 0);
  const timed =
    rows < 2 ||
    (micros(buckets[buckets.length - 1].until) - micros(buckets[0].time)) / 1e6 / (rows - 1) > UNTIMED_SECONDS;
  let passed = 0;
  const x = buckets.map((bucket) => {
    passed += bucket.count;
    return timed ? middle(bucket) : passed - (bucket.count - 1) / 2;
  });
  return { x, buckets, timed, counted: false };
}

/**
 * One tracker's buckets that have a channel. Each channel has its own pace, and so its own gaps.
 * @param {Timeline} all of all trackers @param {Series} tracker @param {string} key @returns {Timeline}
 */
export function ofChannel(all, { buckets, bucketSeconds = 0 }, key) {
  const ends = all.timed ? [] : all.buckets.map((bucket) => (bucket ? micros(bucket.until) : 0));
  const own = buckets
    .filter((bucket) => key in bucket.mean)
    .map((bucket) => {
      const start = micros(bucket.time);
      return { bucket, x: all.timed ? middle(bucket) : all.x[ends.findIndex((end) => end >= start)] };
    });
  const pauses = own.slice(1).map(({ bucket }, index) => (micros(bucket.time) - micros(own[index].bucket.until)) / 1e6);
  // A bucket with several values shows a pace of its own, as when each holds a whole flight and months lie between them.
  const lengths = own.map(({ bucket: { time, until, min, max } }) =>
    min[key] === max[key] ? Number.POSITIVE_INFINITY : (micros(until) - micros(time)) / 1e6,
  );
  // One pause between two full buckets is no pace.
  const crowded = own.length === 2 && own.some(({ bucket }) => bucket.count > 1);
  const usual = crowded ? 0 : Math.min(median(pauses) ?? 0, median(lengths) ?? 0);
  /** @type {Timeline} */
  const timeline = { x: [], buckets: [], timed: all.timed, counted: /^[ab]\d$/.test(key) };
  own.forEach(({ bucket, x }, index) => {
    const silent = all.timed && pauses[index - 1] > Math.max(SILENCE * usual, bucketSeconds);
    // What a bucket of many samples has missed is too short to draw.
    const interrupted = timeline.counted && (bucket.missed >= bucket.count || bucket.restarts > 0);
    if (index > 0 && (silent || interrupted)) {
      timeline.x.push((own[index - 1].x + x) / 2);
      timeline.buckets.push(null);
    }
    timeline.x.push(x);
    timeline.buckets.push(bucket);
  });
  return timeline;
}

/** The index of the place nearest to x. @param {Timeline} timeline @param {number} x */
export const nearest = (timeline, x) =>
  timeline.x.reduce((best, place, index) => (Math.abs(place - x) < Math.abs(timeline.x[best] - x) ? index : best), 0);

/**
 * The value near x that lies farthest from what is usual on the chart. If none is within reach, it is the nearest one.
 * @param {Timeline} timeline @param {string} key @param {number} x @param {number} reach
 * @returns {import("./charts.js").Pick | undefined}
 */
export function spikeNear(timeline, key, x, reach) {
  const placed = timeline.buckets.flatMap((bucket, index) =>
    bucket ? { bucket, away: Math.abs(timeline.x[index] - x) } : [],
  );
  const usual = median(placed.map(({ bucket }) => bucket.mean[key])) ?? 0;
  const within = Math.max(reach, Math.min(...placed.map(({ away }) => away)));
  const [best] = placed
    .filter(({ away }) => away <= within)
    .flatMap(({ bucket, away }) =>
      /** @type {const} */ (["max", "min"]).map((extreme) => ({
        bucket,
        away,
        extreme,
        size: Math.abs(bucket[extreme][key] - usual),
      })),
    )
    .toSorted((one, other) => other.size - one.size || one.away - other.away);
  return best && { from: best.bucket.time, to: best.bucket.until, extreme: best.extreme };
}
