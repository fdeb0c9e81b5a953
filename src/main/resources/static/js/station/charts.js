import { button, div, el, fill } from "../dom.js";
import { clock, counted, micros, number, zone } from "../format.js";
import { figuresOf } from "./figures.js";
import { milestonesOf } from "./flight.js";
import { layOut, nearest } from "./timeline.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */
/** @typedef {[from: number, to: number]} Range in microseconds */
/** @typedef {import("./figures.js").Chart} Chart */

const HINT = "Drag across a chart to zoom, or use the arrow keys to read it. ▾ marks a restart, and a break a gap.";

/** A chart for each channel, with one cursor and one range. */
export class Charts {
  #area = el("div", {
    className: "charts",
    tabIndex: 0,
    role: "group",
    ariaLabel: "Charts; the arrow keys move the cursor",
  });
  #moment = el("span", { className: "quiet small", id: "moment", ariaLive: "polite" });
  #hint = el("p", { className: "quiet small" });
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
    this.#hint,
  );
  /** @type {Chart[]} */
  #charts = [];
  /** @type {Range} */
  #range = [0, 0];
  #timeline = layOut([]);
  #summary = "";
  #onZoom;
  #onCursor;
  #alerts;

  /**
   * @param {(range: Range | undefined) => void} onZoom @param {(time: number | undefined) => void} onCursor
   * @param {import("./alerts.js").AlertRules} alerts
   */
  constructor(onZoom, onCursor, alerts) {
    this.#alerts = alerts;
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

  /** @param {Series} series @param {Definitions} definitions @param {Flight[]} flights @param {Range | undefined} zoomed */
  show(series, definitions, flights, zoomed) {
    const { buckets } = series;
    this.#timeline = layOut(buckets);
    this.element.hidden = !zoomed && buckets.length === 0;
    this.#all.disabled = !zoomed;
    this.#range =
      zoomed ?? (buckets.length ? [micros(buckets[0].time), micros(buckets[buckets.length - 1].until)] : [0, 0]);
    const rows = buckets.reduce((sum, bucket) => sum + bucket.count, 0);
    this.#summary = rows ? `${counted(rows, "sample")} from ${clock(buckets[0].time)}` : "No samples in this range";

    const cursor = this.#charts.at(0)?.plot.cursor.left ?? -1;
    for (const { plot } of this.#charts) {
      plot.destroy();
    }
    const figures = figuresOf(series, definitions, this.#timeline, this.#frame(flights));
    this.#charts = figures.flatMap(({ chart }) => chart ?? []);
    fill(this.#area, ...figures.map(({ element }) => element));
    fill(this.#moment, this.#summary);
    fill(this.#hint, `Times are ${zone()}. ${HINT}`);
    if (cursor >= 0) {
      requestAnimationFrame(() => this.#point(cursor));
    }
  }

  /** @param {Flight[]} flights @returns {import("./plot.js").Frame} */
  #frame(flights) {
    const timeline = this.#timeline;
    const [from, to] = timeline.timed
      ? this.#range.map((time) => time / 1e6)
      : [timeline.x[0], timeline.x[timeline.x.length - 1]];
    let selected = false;
    return {
      width: this.#area.clientWidth,
      extent: to > from ? [from, to] : [from - 60, to + 60],
      marks: flights
        .flatMap(milestonesOf)
        .filter(({ name }) => timeline.timed && name !== "Launch")
        .map(({ name, waypoint }) => ({ name, x: micros(waypoint.time) / 1e6 })),
      rules: this.#alerts.rules,
      onAlert: (rule) => this.#alerts.edit(rule),
      onCursor: (plot) => this.#read(plot),
      onSelect: (left, right) => {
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

  /** @param {Chart["plot"]} plot */
  #read(plot) {
    const chart = this.#charts.find((each) => each.plot === plot);
    const index = plot.cursor.idx ?? -1;
    const bucket = chart?.timeline.buckets[index] ?? chart?.timeline.buckets[index - 1];
    if (chart) {
      fill(chart.value, bucket && chart.read(bucket));
    }
    if (chart && chart === this.#charts[0]) {
      this.#tell(this.#timeline.buckets[this.#pointedAt()]);
    }
  }

  /** The index of the bucket under the cursor, whatever its channels; -1 without a cursor. */
  #pointedAt() {
    const plot = this.#charts.at(0)?.plot;
    const left = plot?.cursor.left ?? -1;
    return plot && left >= 0 ? nearest(this.#timeline, plot.posToVal(left, "x")) : -1;
  }

  /** @param {Bucket | null | undefined} bucket */
  #tell(bucket) {
    const parts = bucket && [
      clock(bucket.time),
      bucket.count > 1 && counted(bucket.count, "sample"),
      bucket.restarts && counted(bucket.restarts, "restart"),
      bucket.missed && `${number(bucket.missed)} missed`,
    ];
    fill(this.#moment, parts ? parts.filter(Boolean).join(" · ") : this.#summary);
    this.#onCursor(bucket ? micros(bucket.time) : undefined);
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const first = this.#charts.at(0);
    if (direction && first) {
      event.preventDefault();
      const { x } = this.#timeline;
      const now = this.#pointedAt();
      const wanted = (now < 0 && direction < 0 ? x.length : now) + direction * (event.shiftKey ? 10 : 1);
      this.#point(first.plot.valToPos(x[Math.max(0, Math.min(x.length - 1, wanted))], "x"));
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
