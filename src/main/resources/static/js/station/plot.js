import { colour } from "../dom.js";
import { number, shifted } from "../format.js";
import { uPlot } from "../libraries.js";
import { localTime } from "../preferences.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */

/**
 * What the charts of one station share.
 * @typedef {object} Frame
 * @property {number} width
 * @property {[number, number]} extent of the x axis
 * @property {{name: string, x: number}[]} marks the moments that get a line
 * @property {Rule[]} rules whose thresholds get a line
 * @property {(rule: Partial<Rule>) => void} onAlert
 * @property {(plot: uPlot) => void} onCursor
 * @property {(from: number, to: number) => void} onSelect
 */

const FONT = "11px system-ui, sans-serif";
const AXIS_PX = 26;
const LANE_PX = 18;
const COMPASS = ["N", "E", "S", "W", "N"];

/**
 * A line through the means, over a band from the least to the greatest value. Bearings have no mean, so their
 * least and greatest are drawn as points.
 * @param {Frame} frame @param {Timeline} timeline @param {(bucket: Bucket) => Values} spread min, mean and max
 * @param {{stroke: string, labelled: boolean, bearing: boolean, thresholds: number[]}} style
 */
export function linePlot(frame, timeline, spread, { stroke, labelled, bearing, thresholds }) {
  const [min, mean, max] = [0, 1, 2].map((part) =>
    timeline.buckets.map((bucket) => (bucket && spread(bucket)[part]) ?? null),
  );
  const alone = mean.flatMap((value, index) =>
    value !== null && (mean[index - 1] ?? null) === null && (mean[index + 1] ?? null) === null ? [index] : [],
  );
  const edge = { stroke: "transparent", width: 0, points: { show: false } };
  const base = options(frame, timeline, 82, labelled);
  base.hooks.draw.push((plot) => markThresholds(plot, thresholds));
  if (bearing) {
    const dots = { stroke, paths: () => null, points: { show: true, size: 4, width: 0, fill: stroke } };
    const compass = { ...axis(), size: 60, splits: COMPASS.map((_, quarter) => quarter * 90), values: COMPASS };
    return new uPlot(
      {
        ...base,
        scales: { ...base.scales, y: { range: [0, 360] } },
        series: [{}, dots, dots],
        axes: [base.axes[0], compass],
      },
      [timeline.x, max, min],
    );
  }
  // A band needs two buckets, so one that stands alone shows its spread as a stroke.
  base.hooks.draw.push((plot) => {
    plot.ctx.save();
    plot.ctx.fillStyle = `${stroke}70`;
    for (const index of alone) {
      const [bottom, top] = [min[index], max[index]].map((value) => plot.valToPos(value ?? 0, "y", true));
      plot.ctx.fillRect(
        plot.valToPos(timeline.x[index], "x", true) - devicePixelRatio,
        top,
        2 * devicePixelRatio,
        bottom - top,
      );
    }
    plot.ctx.restore();
  });
  return new uPlot(
    {
      ...base,
      scales: { ...base.scales, y: { range: (_, least, most) => rangeOf([least, most, ...thresholds]) } },
      series: [
        {},
        edge,
        edge,
        { stroke, width: 1.5, points: { show: false, size: 3.5, width: 0, fill: stroke, filter: alone } },
      ],
      bands: [{ series: [1, 2], fill: `${stroke}40` }],
      cursor: { ...base.cursor, points: { size: (_, series) => (series === 3 ? 7 : 0), width: 0, fill: stroke } },
      axes: [
        base.axes[0],
        { ...axis(), size: 60, space: 24, values: (_, ticks) => ticks.map((tick) => number(tick) ?? "") },
      ],
    },
    [timeline.x, max, min, mean],
  );
}

/**
 * A lane for each bit: solid where it is set, pale where it changes within a bucket, and a thin line where it is not.
 * @param {Frame} frame @param {Timeline} timeline @param {{key: string, sense: number}[]} lanes
 */
export function lanePlot(frame, timeline, lanes) {
  const base = options(frame, timeline, lanes.length * LANE_PX + 6, true);
  base.hooks.draw.push((plot) => {
    const { ctx: pen, bbox } = plot;
    const x = timeline.x.map((value) => plot.valToPos(value, "x", true));
    const lane = bbox.height / lanes.length;
    pen.save();
    pen.fillStyle = colour("c2");
    timeline.buckets.forEach((bucket, index) => {
      const reach = (/** @type {number} */ other) =>
        Math.round(timeline.buckets[other] ? (x[index] + x[other]) / 2 : x[index] + (other - index) * devicePixelRatio);
      for (const [row, { key, sense }] of bucket ? lanes.entries() : []) {
        const set = Number(bucket?.max[key] === sense) + Number(bucket?.min[key] === sense);
        const height = set ? lane * 0.6 : devicePixelRatio;
        pen.globalAlpha = set === 2 ? 0.85 : 0.4;
        pen.fillRect(
          reach(index - 1),
          Math.round(bbox.top + (row + 0.5) * lane - height / 2),
          reach(index + 1) - reach(index - 1),
          height,
        );
      }
    });
    pen.restore();
  });
  return new uPlot(
    {
      ...base,
      series: [{}, { show: false }],
      padding: [6, 20, 0, 60],
      axes: [base.axes[0], { show: false }],
    },
    [timeline.x, timeline.x.map(() => null)],
  );
}

/** @param {Frame} frame @param {Timeline} timeline @param {number} height @param {boolean} labelled */
function options(frame, timeline, height, labelled) {
  /** @type {uPlot.Axis} */
  const time = {
    ...axis(),
    size: labelled ? AXIS_PX : 0,
    space: 84,
    values: (_, ticks, __, ___, step) =>
      ticks.map((tick) => (!labelled ? "" : timeline.timed ? tickLabel(tick, step) : `#${tick}`)),
  };
  return {
    width: frame.width,
    height: height + (labelled ? AXIS_PX : 0),
    padding: /** @type {uPlot.Padding} */ ([6, 20, labelled ? 0 : 6, 0]),
    legend: { show: false },
    tzDate: (/** @type {number} */ seconds) =>
      localTime() ? new Date(seconds * 1000) : uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    scales: { x: { time: timeline.timed, range: () => frame.extent } },
    axes: [time],
    cursor: {
      y: false,
      sync: { key: "station" },
      drag: { x: true, y: false, setScale: false, dist: 6 },
      bind: { dblclick: () => null },
    },
    hooks: {
      setCursor: [(/** @type {uPlot} */ plot) => frame.onCursor(plot)],
      setSelect: [
        (/** @type {uPlot} */ plot) =>
          plot.select.width > 0 &&
          frame.onSelect(
            plot.posToVal(plot.select.left, "x"),
            plot.posToVal(plot.select.left + plot.select.width, "x"),
          ),
      ],
      draw: [
        (/** @type {uPlot} */ plot) => markRestarts(plot, timeline),
        (/** @type {uPlot} */ plot) => markMoments(plot, frame),
      ],
    },
  };
}

function axis() {
  return {
    font: FONT,
    stroke: colour("quiet"),
    gap: 6,
    grid: { stroke: `${colour("line")}90`, width: 1 },
    ticks: { show: false },
  };
}

/** @param {uPlot} plot @param {Timeline} timeline */
function markRestarts(plot, timeline) {
  const { ctx: pen, bbox } = plot;
  const size = 3 * devicePixelRatio;
  pen.save();
  pen.fillStyle = colour("warn");
  pen.beginPath();
  timeline.buckets.forEach((bucket, index) => {
    if (timeline.counted && bucket?.restarts) {
      const x = plot.valToPos(timeline.x[index], "x", true);
      pen.moveTo(x - size, bbox.top - 2 * size);
      pen.lineTo(x + size, bbox.top - 2 * size);
      pen.lineTo(x, bbox.top);
    }
  });
  pen.fill();
  pen.restore();
}

/** @param {(number | null)[]} values @returns {uPlot.Range.MinMax} */
function rangeOf(values) {
  const known = values.filter((value) => value !== null);
  return known.length ? uPlot.rangeNum(Math.min(...known), Math.max(...known), 0.1, true) : [null, null];
}

/** @param {uPlot} plot @param {number[]} thresholds */
function markThresholds(plot, thresholds) {
  const { ctx: pen, bbox } = plot;
  pen.save();
  Object.assign(pen, { strokeStyle: colour("warn"), lineWidth: devicePixelRatio });
  pen.setLineDash([5 * devicePixelRatio, 4 * devicePixelRatio]);
  pen.beginPath();
  for (const y of thresholds.map((value) => Math.round(plot.valToPos(value, "y", true)))) {
    pen.moveTo(bbox.left, y);
    pen.lineTo(bbox.left + bbox.width, y);
  }
  pen.stroke();
  pen.restore();
}

/** @param {uPlot} plot @param {Frame} frame */
function markMoments(plot, { marks, extent: [from, to] }) {
  const { ctx: pen, bbox } = plot;
  pen.save();
  Object.assign(pen, {
    fillStyle: colour("quiet"),
    textAlign: "right",
    textBaseline: "top",
    font: `${10 * devicePixelRatio}px system-ui, sans-serif`,
  });
  for (const mark of marks.filter(({ x }) => x >= from && x <= to)) {
    const x = Math.round(plot.valToPos(mark.x, "x", true));
    pen.fillRect(x, bbox.top, devicePixelRatio, bbox.height);
    pen.fillText(mark.name, x - 3 * devicePixelRatio, bbox.top - 5 * devicePixelRatio);
  }
  pen.restore();
}

/** @param {number} seconds @param {number} step */
function tickLabel(seconds, step) {
  const time = shifted(seconds * 1000);
  return time.includes("T00:00:00") ? time.slice(0, 10) : time.slice(11, step < 60 ? 19 : 16);
}
