import { button, colour, div, el, fill } from "../dom.js";
import { ANALOG_CHANNELS, channelName, counted, micros, number, utc, whole } from "../format.js";
import { lanePlot, linePlot } from "./plot.js";
import { senseOf, shownBits } from "./summary.js";
import { altitudeBuckets, layOut } from "./timeline.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */
/** @typedef {[from: number, to: number]} Range in microseconds */
/** @typedef {{plot: import("../libraries.js").uPlot, timeline: Timeline, value: HTMLElement, read: (bucket: Bucket) => string | undefined}} Chart */

const HINT =
  "Times are UTC. Drag across a chart to zoom, or use the arrow keys to read it. ▾ marks a restart, and a break a gap.";

/** A chart for each channel, the altitude and the bits, with one cursor and one range. */
export class Charts {
  #area = el("div", {
    className: "charts",
    tabIndex: 0,
    role: "group",
    ariaLabel: "Charts; the arrow keys move the cursor",
  });
  #moment = el("span", { className: "quiet small", id: "moment", ariaLive: "polite" });
  #all = button("All", () => this.#onZoom(undefined));
  element = el(
    "section",
    { className: "card stack", ariaLabel: "History" },
    div(
      "row spread",
      this.#moment,
      div(
        "row",
        button("‹", () => this.#move(-0.5, 1), { ariaLabel: "Earlier" }),
        button("›", () => this.#move(0.5, 1), { ariaLabel: "Later" }),
        button("−", () => this.#move(0, 2), { ariaLabel: "Zoom out" }),
        button("+", () => this.#move(0, 0.5), { ariaLabel: "Zoom in" }),
        this.#all,
      ),
    ),
    this.#area,
    el("p", { className: "quiet small" }, HINT),
  );
  /** @type {Chart[]} */
  #charts = [];
  /** @type {Range} */
  #range = [0, 0];
  #summary = "";
  #onZoom;
  #onCursor;

  /** @param {(range: Range | undefined) => void} onZoom @param {(time: number | undefined) => void} onCursor */
  constructor(onZoom, onCursor) {
    this.#onZoom = onZoom;
    this.#onCursor = onCursor;
    this.#area.onkeydown = (event) => this.#step(event);
    this.#area.ondblclick = () => onZoom(undefined);
    new ResizeObserver(() => {
      for (const { plot } of this.#charts) {
        plot.setSize({ width: this.#area.clientWidth, height: plot.height });
      }
    }).observe(this.#area);
  }

  /** @param {Series} series @param {import("./track.js").TrackPoint[]} track @param {Range | undefined} zoomed */
  show({ buckets, bucketSeconds, definitions }, track, zoomed) {
    const samples = layOut(buckets, bucketSeconds ?? 0);
    const heights = buckets.some((bucket) => bucket.altitudeM) ? samples : layOut(altitudeBuckets(track), 0);
    const lines =
      heights.x.length > 1 && (heights.timed === samples.timed || !buckets.length) && heights !== samples
        ? [samples, heights]
        : [samples];
    const shown = lines.flatMap((line) =>
      line.buckets.flatMap((bucket) => (bucket ? [micros(bucket.time), micros(bucket.until)] : [])),
    );
    this.element.hidden = !zoomed && shown.length === 0;
    this.#all.disabled = !zoomed;
    this.#range = zoomed ?? [Math.min(...shown), Math.max(...shown)];
    this.#summary = buckets.length
      ? `${counted(
          buckets.reduce((sum, bucket) => sum + bucket.count, 0),
          "sample",
        )} from ${utc(buckets[0].time)}`
      : "No samples in this range";

    const cursor = this.#charts.at(0)?.plot.cursor.left ?? -1;
    for (const { plot } of this.#charts.splice(0)) {
      plot.destroy();
    }
    const frame = this.#frame(lines);
    const lanes = shownBits(
      definitions,
      buckets.flatMap((bucket) => bucket.bitsAny ?? []),
    ).map((bit) => ({ bit, sense: senseOf(definitions, bit), name: channelName(definitions, ANALOG_CHANNELS + bit) }));
    const channels = [...Array(ANALOG_CHANNELS).keys()].filter((channel) =>
      buckets.some((bucket) => (bucket.mean[channel] ?? null) !== null),
    );
    const hasHeights = lines.includes(heights) && heights.x.length > 0;
    const figures = channels.map((channel) => {
      const spread = (/** @type {Bucket} */ bucket) => [bucket.min[channel], bucket.mean[channel], bucket.max[channel]];
      const last = channel === channels.at(-1) && !hasHeights && !lanes.length;
      return this.#figure(
        channelName(definitions, channel),
        definitions.units?.[channel],
        samples,
        linePlot(frame, samples, spread, colour(`c${channel}`), last),
        (bucket) => describe(spread(bucket), number),
      );
    });
    if (hasHeights) {
      const spread = (/** @type {Bucket} */ { altitudeM }) =>
        altitudeM ? [altitudeM.min, altitudeM.mean, altitudeM.max] : [];
      figures.push(
        this.#figure(
          "Altitude",
          "m",
          heights,
          linePlot(frame, heights, spread, colour("c5"), !lanes.length),
          (bucket) => describe(spread(bucket), whole),
        ),
      );
    }
    if (lanes.length) {
      const figure = this.#figure("Bits", undefined, samples, lanePlot(frame, samples, lanes), (bucket) =>
        lanes
          .filter(({ bit, sense }) => bucket.bitsAny?.[bit] === sense || bucket.bitsAll?.[bit] === sense)
          .map((lane) => lane.name)
          .join(", "),
      );
      figure.append(div("lanes", ...lanes.map(({ name }) => el("div", { title: name }, name))));
      figures.push(figure);
    }
    fill(this.#area, ...figures);
    fill(this.#moment, this.#summary);
    if (cursor >= 0) {
      requestAnimationFrame(() => this.#point(cursor));
    }
  }

  /** @param {Timeline[]} lines @returns {import("./plot.js").Frame} */
  #frame(lines) {
    const x = lines.flatMap((line) => line.x);
    const [from, to] = lines.every((line) => line.timed)
      ? this.#range.map((time) => time / 1e6)
      : [Math.min(...x), Math.max(...x)];
    let selected = false;
    return {
      width: this.#area.clientWidth,
      extent: to > from ? [from, to] : [from - 60, to + 60],
      onCursor: (_, plot) => this.#read(plot),
      onSelect: (timeline, left, right) => {
        const inside = timeline.buckets.flatMap((bucket, index) =>
          bucket && timeline.x[index] >= left && timeline.x[index] <= right
            ? [micros(bucket.time), micros(bucket.until)]
            : [],
        );
        // Every chart reports the one selection.
        if (!selected && (timeline.timed || inside.length)) {
          selected = true;
          this.#onZoom(
            timeline.timed
              ? [Math.floor(left) * 1e6, Math.ceil(right) * 1e6]
              : [Math.min(...inside), Math.max(...inside)],
          );
        }
      },
    };
  }

  /** @param {string} name @param {string | undefined} unit @param {Timeline} timeline @param {Chart["plot"]} plot @param {Chart["read"]} read */
  #figure(name, unit, timeline, plot, read) {
    const value = el("span");
    this.#charts.push({ plot, timeline, value, read });
    return el(
      "figure",
      { className: "chart" },
      el("figcaption", {}, el("span", {}, name, unit && el("small", { className: "quiet" }, ` ${unit}`)), value),
      plot.root,
    );
  }

  /** @param {Chart["plot"]} plot */
  #read(plot) {
    const chart = this.#charts.find((each) => each.plot === plot);
    const index = plot.cursor.idx ?? -1;
    const bucket = chart?.timeline.buckets[index] ?? chart?.timeline.buckets[index - 1];
    if (chart) {
      fill(chart.value, bucket && chart.read(bucket));
    }
    if (chart && chart === this.#charts[0]) {
      const events = bucket && [
        bucket.count > 1 && counted(bucket.count, "sample"),
        bucket.restarts && counted(bucket.restarts, "restart"),
        bucket.missed && `${number(bucket.missed)} missed`,
      ];
      fill(this.#moment, bucket && events ? [utc(bucket.time), ...events].filter(Boolean).join(" · ") : this.#summary);
      this.#onCursor(bucket ? micros(bucket.time) : undefined);
    }
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const first = this.#charts.at(0);
    if (direction && first) {
      event.preventDefault();
      const { x, buckets } = first.timeline;
      const wanted = (first.plot.cursor.idx ?? (direction > 0 ? -1 : x.length)) + direction * (event.shiftKey ? 10 : 1);
      const index = Math.max(0, Math.min(x.length - 1, wanted));
      this.#point(first.plot.valToPos(x[buckets[index] ? index : index + direction], "x"));
    }
  }

  /** @param {number} left */
  #point(left) {
    for (const { plot } of this.#charts) {
      plot.setCursor({ left, top: 1 });
    }
  }

  /** @param {number} shift in widths of the range @param {number} factor by which the range grows */
  #move(shift, factor) {
    const [from, to] = this.#range;
    const middle = (from + to) / 2 + shift * (to - from);
    const half = Math.max(1, ((to - from) * factor) / 2);
    this.#onZoom([Math.round(middle - half), Math.round(middle + half)]);
  }
}

/** @param {Values} spread @param {(value: number) => string | undefined} format */
function describe([min, , max], format) {
  return typeof min !== "number" || typeof max !== "number"
    ? undefined
    : min === max
      ? format(min)
      : `${format(min)} to ${format(max)}`;
}
