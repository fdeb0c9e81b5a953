import { iso, micros } from "../../format/times.js";
import { display } from "../../format/units.js";
import { colour } from "../../state/preferences.js";
import { milestonesOf } from "../flight/phase.js";
import { groupsOf } from "./figures.js";
import { lanePlot, linePlot } from "./plot.js";
import { layOut, ofChannel } from "./timeline.js";

/**
 * Another series on one chart.
 * @typedef {object} Overlay
 * @property {string} chart the key of the chart's own channel
 * @property {string} key that of the series' channel
 * @property {Series | undefined} series
 * @property {number} shift how many microseconds later it is drawn
 * @property {string} title
 */

/** The style sheet has this many colours for curves. */
export const COLOURS = 6;

/**
 * Everything about the charts that does not depend on the cursor.
 * @param {Series} series @param {import("../selection.js").Range} asked @param {string | undefined} lastHeard
 * @param {Definitions | undefined} definitions @param {Flight | undefined} flight
 * @param {string} thresholds pairs of a key and a value, as JSON
 * @param {Correction[] | undefined} corrections @param {Overlay | undefined} overlay @param {string} _appearance
 */
export function layoutOf(series, asked, lastHeard, definitions, flight, thresholds, corrections, overlay, _appearance) {
  const all = layOut(series.buckets);
  const [first, last] = [series.buckets.at(0)?.time, series.buckets.at(-1)?.until];
  const [start, end] = asked.isExact ? [asked.from ?? first, asked.to ?? lastHeard] : [first, last];
  const ends = [start ?? end, end ?? start, asked.to ? undefined : last].map((time) => (time ? micros(time) : 0));
  /** @type {[number, number]} */
  const range = [ends[0], Math.max(...ends)];
  const [from, to] = all.timed ? range.map((time) => time / 1e6) : [all.x[0], all.x[all.x.length - 1]];
  /** @type {import("./plot.js").Frame} */
  const frame = {
    extent: to > from ? [from, to] : [from - 60, to + 60],
    timed: all.timed,
    marks: (flight && all.timed ? milestonesOf(flight) : [])
      .filter(({ name }) => name !== "Launch")
      .map(({ name, waypoint }) => ({ name, x: micros(waypoint.time) / 1e6 })),
  };
  const trackers = (series.trackers ?? [series]).map(({ station }) => station);
  /** @type {[string, number][]} */
  const limits = JSON.parse(thresholds);
  let count = 0;
  const groups = groupsOf(series, definitions ?? {}, all).map((group) => ({
    ...group,
    drawLanes: (/** @type {number} */ width) => lanePlot(width, frame, group.lanes),
    lines: group.lines.map(({ channel, curves }) => {
      const { convert } = display(channel);
      const index = count++;
      // With several trackers, a colour stands for a tracker and not for a channel.
      /** @type {import("./plot.js").DrawnCurve[]} */
      const drawn = curves.map((curve) => ({
        ...curve,
        convert,
        stroke: colour(`c${(trackers.length > 1 ? curve.tracker : index) % COLOURS}`),
      }));
      const other = overlay?.chart === channel.key && all.timed ? overlayCurve(overlay, channel, drawn[0]) : undefined;
      if (other?.timeline.x.length) {
        drawn.push({ ...other, stroke: colour("quiet"), dash: [4, 3] });
      }
      const style = {
        corrections: corrections?.filter((each) => each.channel === channel.key && all.timed) ?? [],
        bearing: channel.key.startsWith("weather.windDirectionDeg"),
        thresholds: limits.filter(([key]) => key === channel.key).map(([, value]) => convert(value)),
      };
      return {
        channel,
        curves,
        overlay: other,
        draw: (/** @type {number} */ width) => linePlot(width, frame, drawn, style),
      };
    }),
  }));
  return { all, range, frame, trackers, groups };
}

/**
 * Values in another unit cannot share the axis, so they are stretched over the height of the chart's own curve.
 * @param {Overlay} overlay @param {Channel} chart @param {import("./plot.js").DrawnCurve} own
 */
function overlayCurve({ key, series = { station: "", channels: [], buckets: [] }, shift, title }, chart, own) {
  const later = (/** @type {string} */ time) => iso(micros(time) + shift);
  const buckets = series.buckets.map((bucket) => ({ ...bucket, time: later(bucket.time), until: later(bucket.until) }));
  const timeline = ofChannel({ ...layOut(buckets), timed: true }, { ...series, buckets }, key);
  const channel = series.channels.find((each) => each.key === key) ?? chart;
  const { unit, convert } = display(channel);
  if (unit === display(chart).unit) {
    return { title, key, channel, timeline, convert };
  }
  const [[low, high], [bottom, top]] = [extremes(timeline, key), extremes(own.timeline, own.key).map(own.convert)];
  const stretch = (/** @type {number} */ value) => bottom + ((value - low) / (high - low) || 0) * (top - bottom || 1);
  return { title, key, channel, timeline, convert: stretch, ownScale: [low, high] };
}

/** @param {import("./timeline.js").Timeline} timeline @param {string} key */
function extremes({ buckets }, key) {
  const values = buckets.flatMap((bucket) => (bucket ? [bucket.min[key], bucket.max[key]] : []));
  return [Math.min(...values), Math.max(...values)];
}
