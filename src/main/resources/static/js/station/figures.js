import { button, colour, div, el } from "../dom.js";
import { ANALOG_CHANNELS, number, whole } from "../format.js";
import { display } from "../units.js";
import { lanePlot, linePlot } from "./plot.js";
import { senseOf } from "./summary.js";
import { ofChannel } from "./timeline.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */
/** @typedef {{plot: import("../libraries.js").uPlot, timeline: Timeline, value: HTMLElement, read: (bucket: Bucket) => string | undefined}} Chart */
/** @typedef {{element: HTMLElement, chart?: Chart}} Figure */

/** @type {[title: string, keys: RegExp][]} */
const GROUPS = [
  ["Telemetry", /^[ab]\d$/],
  ["Weather", /^weather\./],
  ["From its text", /^text\./],
  ["Movement", /^(altitudeM|speedKmh|climbMs)$/],
];

/** With more channels than this they get headings, and one that never changes takes a line instead of a chart. */
const FEW = 5;

/** The time axis is labelled under this many charts, so that one is always in sight. */
const LABELLED_EVERY = 4;

/**
 * A figure for each channel of a series, and one for all its bits.
 * @param {Series} series @param {Definitions} definitions @param {Timeline} all @param {import("./plot.js").Frame} frame
 * @returns {Figure[]}
 */
export function figuresOf(series, definitions, all, frame) {
  const timelineOf = (/** @type {string} */ key) => ofChannel(all, key, series.bucketSeconds ?? 0);
  const numeric = series.channels.filter(({ key }) => !isBit(key));
  const many = numeric.length > FEW;
  const lanes = series.channels
    .filter(({ key }) => isBit(key))
    .map(({ key, name }) => ({ key, name, bit: Number(key[1]) - 1 }))
    .filter(({ key, bit }) => definitions.names?.[ANALOG_CHANNELS + bit] || series.buckets.some(({ max }) => max[key]))
    .map((lane) => ({ ...lane, sense: Number(senseOf(definitions, lane.bit)) }));
  const drawn = numeric.filter(({ key }) => !((many || GROUPS[3][1].test(key)) && isSteady(series, key)));
  return GROUPS.flatMap(([title, keys]) => {
    const own = numeric.filter(({ key }) => keys.test(key));
    const figures = own
      .filter((channel) => drawn.includes(channel))
      .map((channel) => {
        const index = drawn.indexOf(channel);
        const labelled = index === drawn.length - 1 || (many && (index + 1) % LABELLED_EVERY === 0);
        return lineFigure(channel, timelineOf(channel.key), frame, colour(`c${index % 6}`), labelled);
      });
    if (lanes.length && keys.test("b1")) {
      figures.push(laneFigure(lanes, timelineOf(lanes[0].key), frame));
    }
    const steady = own.filter((channel) => !drawn.includes(channel));
    if (steady.length) {
      figures.push(steadyFigure(steady, series));
    }
    return many && figures.length ? [{ element: el("h2", { className: "group" }, title) }, ...figures] : figures;
  });
}

/** @param {string} key */
const isBit = (key) => /^b\d$/.test(key);

/** @param {Series} series @param {string} key */
const isSteady = ({ buckets }, key) =>
  new Set(buckets.flatMap(({ min, max }) => (key in min ? [min[key], max[key]] : []))).size === 1;

/** @param {Channel} channel @param {Timeline} timeline @param {import("./plot.js").Frame} frame @param {string} stroke @param {boolean} labelled @returns {Figure} */
function lineFigure({ key, name, unit: metric }, timeline, frame, stroke, labelled) {
  const { unit, convert } = display(metric);
  const spread = (/** @type {Bucket} */ { min, mean, max }) => [min[key], mean[key], max[key]].map(convert);
  const format = formatOf(key);
  const thresholds = frame.rules
    .filter(({ channel }) => channel === key)
    .map(({ below, above }) => convert(below ?? above ?? 0));
  const style = { stroke, labelled, thresholds, bearing: key === "weather.windDirectionDeg" };
  const made = figure(name, unit, timeline, linePlot(frame, timeline, spread, style), (bucket) => {
    const [min, , max] = spread(bucket);
    return min === max ? format(min) : `${format(min)} to ${format(max)}`;
  });
  const least = Math.min(...timeline.buckets.flatMap((bucket) => bucket?.min[key] ?? []));
  made.element.append(
    button(
      thresholds.length ? `Alert at ${thresholds.map(format).join(", ")}` : "Alert",
      () => frame.onAlert({ channel: key, below: least }),
      {
        className: "alert",
        title: `A new alert for ${name}`,
      },
    ),
  );
  return made;
}

/** @param {{key: string, name: string, sense: number}[]} lanes @param {Timeline} timeline @param {import("./plot.js").Frame} frame */
function laneFigure(lanes, timeline, frame) {
  const made = figure("Bits", undefined, timeline, lanePlot(frame, timeline, lanes), ({ min, max }) =>
    lanes
      .filter(({ key, sense }) => min[key] === sense || max[key] === sense)
      .map((lane) => lane.name)
      .join(", "),
  );
  made.element.append(div("lanes", ...lanes.map(({ name }) => el("div", { title: name }, name))));
  return made;
}

/** @param {Channel[]} channels @param {Series} series @returns {Figure} */
function steadyFigure(channels, { buckets }) {
  const texts = channels.map(({ key, name, unit: metric }) => {
    const { unit, convert } = display(metric);
    const value = convert(buckets.find(({ min }) => key in min)?.min[key] ?? 0);
    return `${name} ${formatOf(key)(value)} ${unit ?? ""}`.trim();
  });
  return { element: el("p", { className: "steady quiet small" }, `Unchanged: ${texts.join(" · ")}`) };
}

/** Feet and knots give these more digits than they have. @param {string} key */
const formatOf = (key) => (key === "altitudeM" || key === "speedKmh" ? whole : number);

/** @param {string} name @param {string | undefined} unit @param {Timeline} timeline @param {Chart["plot"]} plot @param {Chart["read"]} read @returns {Figure} */
function figure(name, unit, timeline, plot, read) {
  const value = el("span");
  const title = el("span", {}, name, unit && el("small", { className: "quiet" }, ` ${unit}`));
  return {
    element: el("figure", { className: "chart" }, el("figcaption", {}, title, value), plot.root),
    chart: { plot, timeline, value, read },
  };
}
