// uPlot only draws. The cursor and the selection belong to the page's state, so that new data cannot take them away.
import { number } from "../../format/numbers.js";
import { uPlot } from "../../libraries.js";
import { colour } from "../../state/preferences.js";
import { drawing, markCorrections, markMoments, markRestarts, markSingleBuckets, markThresholds } from "./marks.js";
import { countTicks, numberTicks, timeTicks } from "./ticks.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */
/** @typedef {{timeline: Timeline, key: string, convert: (value: number) => number, stroke: string, dash?: number[]}} DrawnCurve */

/**
 * What the charts of one station share.
 * @typedef {object} Frame
 * @property {[number, number]} extent of the x axis
 * @property {boolean} timed
 * @property {{name: string, x: number}[]} marks the moments that get a line
 */

/** The margins around the data. The style sheet places the cursor by them too. */
export const [LEFT_PX, RIGHT_PX] = [60, 28];
export const LINE_HEIGHT_PX = 112;
const [TOP_PX, AXIS_PX, LANE_PX, LABEL_PX] = [8, 24, 18, 76];
const FONT = "11px system-ui, sans-serif";
const COMPASS = ["N", "E", "S", "W", "N"];

/** @param {number} lanes */
export const laneHeight = (lanes) => TOP_PX + lanes * LANE_PX + AXIS_PX;

/** Holds one uPlot, which it makes anew when its drawing or its width changes. */
class ChartPlot extends HTMLElement {
  /** @type {((width: number) => uPlot) | undefined} */
  #drawing;
  /** @type {uPlot | undefined} */
  #plot;
  #resizes = new ResizeObserver(() => this.#plot?.width !== this.clientWidth && this.#draw());

  /** @param {(width: number) => uPlot} drawing */
  set drawing(drawing) {
    if (drawing !== this.#drawing) {
      this.#drawing = drawing;
      this.#draw();
    }
  }

  connectedCallback() {
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#plot?.destroy();
    this.#plot = undefined;
  }

  #draw() {
    if (this.#drawing && this.clientWidth > 0) {
      this.#plot?.destroy();
      this.#plot = this.#drawing(this.clientWidth);
      this.replaceChildren(this.#plot.root);
    }
  }
}
customElements.define("chart-plot", ChartPlot);

/**
 * For each curve a line through the means, over a band from the least to the greatest value. A line of bearings would
 * jump across the chart at north, so
 * their least and greatest are drawn as points.
 * @param {number} width @param {Frame} frame @param {DrawnCurve[]} curves
 * @param {{bearing: boolean, thresholds: number[], corrections: Correction[]}} style
 */
export function linePlot(width, frame, curves, { bearing, thresholds, corrections }) {
  const tables = curves.map(({ timeline, key, convert }) => [
    timeline.x,
    .../** @type {const} */ (["max", "min", "mean"]).map((part) =>
      timeline.buckets.map((bucket) => (bucket ? convert(bucket[part][key]) : null)),
    ),
  ]);
  const values = [
    ...tables.flatMap(([, max, min]) => [...max, ...min].filter((value) => value !== null)),
    ...thresholds,
  ];
  const ticks = bearing ? [0, 90, 180, 270, 360] : numberTicks(Math.min(...values), Math.max(...values), 3);
  const base = options(width, LINE_HEIGHT_PX, frame, curves[0].timeline);
  base.hooks.draw.push((plot) => {
    markThresholds(plot, thresholds);
    markCorrections(plot, frame, corrections);
    tables.forEach((table, index) => {
      markSingleBuckets(plot, table, curves[index].stroke, bearing);
    });
  });
  const hidden = { stroke: "transparent", width: 0, points: { show: false } };
  return new uPlot(
    {
      ...base,
      scales: { ...base.scales, y: { range: () => [ticks[0], ticks[ticks.length - 1]] } },
      series: [
        {},
        ...curves.flatMap(({ stroke, dash }) => [
          hidden,
          hidden,
          bearing ? hidden : { ...hidden, stroke, dash, width: 1.5 },
        ]),
      ],
      bands: bearing
        ? []
        : curves.map(({ stroke }, index) => ({ series: [3 * index + 1, 3 * index + 2], fill: `${stroke}40` })),
      axes: [
        base.axes[0],
        { ...axis(ticks, bearing ? COMPASS : ticks.map((tick) => number(tick) ?? "")), size: LEFT_PX },
      ],
    },
    uPlot.join(/** @type {uPlot.AlignedData[]} */ (tables)),
  );
}

/**
 * A lane for each bit: solid where it is set, pale where it changes within a bucket, and a thin line where it is not.
 * @param {number} width @param {Frame} frame @param {import("./figures.js").Lane[]} lanes
 */
export function lanePlot(width, frame, lanes) {
  const base = options(width, laneHeight(lanes.length), frame, lanes[0].timeline);
  base.hooks.draw.push((plot) =>
    drawing(plot, { fillStyle: colour("c2") }, (pen, bbox) => {
      const lane = bbox.height / lanes.length;
      lanes.forEach(({ key, sense, timeline }, row) => {
        const x = timeline.x.map((value) => plot.valToPos(value, "x", true));
        timeline.buckets.forEach((bucket, index) => {
          const reach = (/** @type {number} */ other) =>
            Math.round(
              timeline.buckets[other] ? (x[index] + x[other]) / 2 : x[index] + (other - index) * devicePixelRatio,
            );
          const set = Number(bucket?.max[key] === sense) + Number(bucket?.min[key] === sense);
          const height = !bucket ? 0 : set ? lane * 0.6 : devicePixelRatio;
          pen.globalAlpha = set === 2 ? 0.85 : 0.4;
          pen.fillRect(
            reach(index - 1),
            Math.round(bbox.top + (row + 0.5) * lane - height / 2),
            reach(index + 1) - reach(index - 1),
            height,
          );
        });
      });
    }),
  );
  const { x } = lanes[0].timeline;
  return new uPlot(
    {
      ...base,
      series: [{}, { show: false }],
      padding: [TOP_PX, RIGHT_PX, 0, LEFT_PX],
      axes: [base.axes[0], { show: false }],
    },
    [x, x.map(() => null)],
  );
}

/**
 * @param {number} width @param {number} height @param {Frame} frame
 * @param {Timeline} timeline whose restarts are marked
 */
function options(width, height, frame, timeline) {
  const [from, to] = frame.extent;
  const room = Math.max(2, Math.floor((width - LEFT_PX - RIGHT_PX) / LABEL_PX));
  const ticks = frame.timed
    ? timeTicks(1000 * from, 1000 * to, room).map(({ at, label }) => ({ at: at / 1000, label }))
    : countTicks(from, to, room);
  const time = axis(
    ticks.map(({ at }) => at),
    ticks.map(({ label }) => label),
  );
  return {
    width,
    height,
    padding: /** @type {uPlot.Padding} */ ([TOP_PX, RIGHT_PX, 0, 0]),
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: () => frame.extent } },
    axes: [{ ...time, size: AXIS_PX }],
    hooks: {
      draw: [
        (/** @type {uPlot} */ plot) => markRestarts(plot, timeline),
        (/** @type {uPlot} */ plot) => markMoments(plot, frame),
      ],
    },
  };
}

/** @param {number[]} ticks @param {string[]} labels @returns {uPlot.Axis} */
const axis = (ticks, labels) => ({
  font: FONT,
  stroke: colour("quiet"),
  gap: 6,
  grid: { stroke: `${colour("line")}90`, width: 1 },
  ticks: { show: false },
  // uPlot leaves out an axis for which it finds no step of its own, so it is given one that always fits.
  incrs: [Number.MAX_SAFE_INTEGER],
  splits: () => ticks,
  values: () => labels,
});
