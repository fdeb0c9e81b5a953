import { micros } from "../../format/times.js";
import { display } from "../../format/units.js";
import { colour } from "../../state/preferences.js";
import { milestonesOf } from "../flight/phase.js";
import { groupsOf } from "./figures.js";
import { lanePlot, linePlot } from "./plot.js";
import { layOut } from "./timeline.js";

/** The style sheet has this many colours for curves. */
export const COLOURS = 6;

/**
 * Everything about the charts that does not depend on the cursor.
 * @param {Series} series @param {import("../selection.js").Range} asked @param {string | undefined} lastHeard
 * @param {Definitions | undefined} definitions @param {Flight | undefined} flight
 * @param {string} thresholds pairs of a key and a value, as JSON @param {string} _appearance
 */
export function layoutOf(series, asked, lastHeard, definitions, flight, thresholds, _appearance) {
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
      const drawn = curves.map((curve) => ({
        ...curve,
        stroke: colour(`c${(trackers.length > 1 ? curve.tracker : index) % COLOURS}`),
      }));
      const style = {
        convert,
        bearing: channel.key.startsWith("weather.windDirectionDeg"),
        thresholds: limits.filter(([key]) => key === channel.key).map(([, value]) => convert(value)),
      };
      return { channel, curves, draw: (/** @type {number} */ width) => linePlot(width, frame, drawn, style) };
    }),
  }));
  return { all, range, frame, trackers, groups };
}
