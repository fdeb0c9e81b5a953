import { micros } from "../format.js";

/**
 * Buckets laid out along the x axis. A null between two of them breaks the line there.
 * @typedef {{x: number[], buckets: (Bucket | null)[], timed: boolean, counted: boolean}} Timeline
 */

/** No radio sends this often, so such rows came from a log without times, and are drawn evenly in their order. */
const UNTIMED_SECONDS = 0.05;

/** A silence is a gap when it lasts this many times as long as is usual. */
const SILENCE = 4;

/** Every bucket, with no breaks. @param {Bucket[]} buckets @returns {Timeline} */
export function layOut(buckets) {
  const starts = buckets.map((bucket) => micros(bucket.time) / 1e6);
  const ends = buckets.map((bucket) => micros(bucket.until) / 1e6);
  const rows = buckets.reduce((sum, bucket) => sum + bucket.count, 0);
  const timed = rows < 2 || ((ends.at(-1) ?? 0) - starts[0]) / (rows - 1) > UNTIMED_SECONDS;
  let passed = 0;
  const x = buckets.map((bucket, index) => {
    passed += bucket.count;
    return timed ? (starts[index] + ends[index]) / 2 : passed - (bucket.count - 1) / 2;
  });
  return { x, buckets, timed, counted: false };
}

/**
 * The buckets that have a channel. Each channel has its own pace, and so its own gaps.
 * @param {Timeline} all @param {string} key @param {number} bucketSeconds @returns {Timeline}
 */
export function ofChannel(all, key, bucketSeconds) {
  const own = all.buckets.flatMap((bucket, index) =>
    bucket && key in bucket.mean ? [{ bucket, x: all.x[index] }] : [],
  );
  const pauses = own.slice(1).map(({ bucket }, index) => (micros(bucket.time) - micros(own[index].bucket.until)) / 1e6);
  // One pause between two full buckets is no pace.
  const crowded = own.length === 2 && own.some(({ bucket }) => bucket.count > 1);
  const usual = crowded ? 0 : pauses.toSorted((one, other) => one - other)[pauses.length >> 1];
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
