import { counted, number } from "../../format/numbers.js";
import { isOwnChannel } from "../../format/telemetry.js";
import { clock, iso, micros, zone } from "../../format/times.js";
import { display, quantity } from "../../format/units.js";
import { html, nothing, repeat, when } from "../../libraries.js";
import { navigate } from "../../state/address.js";
import { appearance } from "../../state/preferences.js";
import { memoized, redraw } from "../../state/redraw.js";
import { button } from "../../widgets/forms.js";
import { NO_RANGE } from "../range-bar.js";
import { moved } from "../selection.js";
import { COLOURS, layoutOf } from "./layout.js";
import { LEFT_PX, LINE_HEIGHT_PX, laneHeight, RIGHT_PX } from "./plot.js";
import { ChartPointer } from "./pointer.js";
import { nearest, spikeNear } from "./timeline.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */
/**
 * What the charts show.
 * @typedef {object} ChartData
 * @property {{answer?: {series: Series}, answered?: {range: import("../selection.js").Range}}} history
 * @property {{answer?: Definitions}} definitions
 * @property {string} [lastHeard]
 * @property {Flight} [flight]
 * @property {boolean} isOutdated
 */

/**
 * What a station's screen adds to them. Without it they can only be read.
 * @typedef {object} ChartTools
 * @property {Rule[]} rules
 * @property {Correction[]} [corrections]
 * @property {import("./layout.js").Overlay} [overlay]
 * @property {string} [pickedKey] the channel on whose chart a click or a selection picks readings, and does not zoom
 * @property {(channel: Channel, pick: Pick) => void} onPick
 * @property {(channel: Channel) => unknown} buttonsFor
 * @property {(channel: Channel) => unknown} panelFor
 */
/** @typedef {{from: string, to: string, extreme?: "min" | "max"}} Pick the readings of a range, or only its least or greatest */

/** @typedef {ReturnType<typeof layoutOf>} Layout */

const HINT = "Drag across a chart to zoom, or use the arrow keys to read it. ▾ marks a restart, and a break a gap.";

/** A curve's value is read only this near to the cursor, as a share of the width. */
const REACH = 0.1;
/** A click picks a spike this near to it, since a finger is wider than a bucket. */
const PICK_REACH = 0.02;

/** A chart for each channel, with one cursor and one range. */
export class Charts {
  #pointer = new ChartPointer((chart, from, to) => this.#select(chart, from, to));
  /** @type {ChartTools | undefined} */
  #tools;
  #layOut = memoized(layoutOf);
  /** @type {Layout | undefined} */
  #layout;

  /** The moment under the cursor, in microseconds. */
  get cursorTime() {
    const bucket = this.#layout && this.#bucketAt(this.#layout.all, 1);
    return bucket ? micros(bucket.time) : undefined;
  }

  /** @param {ChartData} data @param {ChartTools} [tools] */
  view(data, tools) {
    const { answer, answered } = data.history;
    if (!answer || !answered || (answer.series.buckets.length === 0 && !answered.range.isExact)) {
      this.#layout = undefined;
      return nothing;
    }
    const thresholds = JSON.stringify(
      (tools?.rules ?? []).map(({ channel, below, above }) => [channel, below ?? above]),
    );
    const layout = this.#layOut(
      answer.series,
      answered.range,
      data.lastHeard,
      data.definitions.answer,
      data.flight,
      thresholds,
      tools?.corrections,
      tools?.overlay,
      appearance(),
    );
    this.#layout = layout;
    this.#tools = tools;
    /** @param {string} text @param {string} label @param {number} shift @param {number} factor */
    const step = (text, label, shift, factor) =>
      button(
        text,
        () =>
          navigate({ ...NO_RANGE, ...moved(layout.range, !answered.range.to, data.lastHeard ?? "", shift, factor) }),
        {
          label,
          disabled: data.isOutdated,
        },
      );
    const timeSteps = [
      step("‹", "Earlier", -0.5, 1),
      step("›", "Later", 0.5, 1),
      step("−", "Longer range", 0, 2),
      step("+", "Shorter range", 0, 0.5),
    ];
    const { cursor, selection } = this.#pointer;
    const [from, to] = selection ?? [0, 0];
    const places = `--left:${LEFT_PX}px;--right:${RIGHT_PX}px;--cursor:${cursor ?? 0};--from:${from};--to:${to}`;
    return html`
      <section class="card stack" aria-label="History">
        <div class="row spread">
          <span class="quiet small" id="moment">${this.#moment(layout)}</span>
          <div class="row">
            ${when(tools, () => (layout.all.timed ? timeSteps : this.#countSteps(data.isOutdated)))}
          </div>
        </div>
        ${when(layout.trackers.length > 1, () => html`<div class="row small">${layout.trackers.map(trackerKey)}</div>`)}
        <div class="charts ${cursor === undefined ? "" : "pointed"}" .style=${places} tabindex="0" role="group"
            aria-label="Charts; the arrow keys move the cursor"
            @keydown=${(/** @type {KeyboardEvent} */ event) => this.#step(event)}>
          ${layout.groups.map((group) => this.#group(group, layout, tools))}
        </div>
        <p class="quiet small">Times are ${zone()}. ${when(tools, () => HINT)}</p>
      </section>`;
  }

  /**
   * Rows without times are drawn by their count, and how many lie beside the range is not known.
   * @param {boolean} disabled
   */
  #countSteps(disabled) {
    return [
      button("−", () => navigate(NO_RANGE), { label: "Longer range", disabled }),
      button("+", () => this.#zoom(0.25, 0.75), { label: "Shorter range", disabled }),
    ];
  }

  /** @param {Layout["groups"][number]} group @param {Layout} layout @param {ChartTools} [tools] */
  #group({ title, lines, lanes, drawLanes, steady }, layout, tools) {
    const setBits = lanes.filter(({ key, sense, timeline }) => {
      const bucket = this.#bucketAt(timeline);
      return bucket?.min[key] === sense || bucket?.max[key] === sense;
    });
    return html`
      ${when(title, () => html`<h2 class="group">${title}</h2>`)}
      ${repeat(
        lines,
        ({ channel }) => channel.key,
        (line) => this.#line(line, layout, tools),
      )}
      ${when(
        lanes.length,
        () => html`
          <figure class="chart">
            <figcaption><span>Bits</span><span>${setBits.map(({ name }) => name).join(", ")}</span></figcaption>
            ${this.#plot(drawLanes, laneHeight(lanes.length))}
            <div class="lanes">${lanes.map(({ name }) => html`<div title=${name}>${name}</div>`)}</div>
          </figure>`,
      )}
      ${when(steady.length, () => {
        const texts = steady.map(({ channel, value }) => `${channel.name} ${quantity(channel, value)}`);
        return html`<p class="steady quiet small">Unchanged: ${texts.join(" · ")}</p>`;
      })}`;
  }

  /** @param {Layout["groups"][number]["lines"][number]} line @param {Layout} layout @param {ChartTools} [tools] */
  #line({ channel, curves, overlay, draw }, layout, tools) {
    const { unit, text } = display(channel);
    const values = curves.map(({ timeline, key, tracker }) => {
      const bucket = this.#bucketAt(timeline);
      const [min, max] = bucket ? [text(bucket.min[key]), text(bucket.max[key])] : [];
      const colourClass = layout.trackers.length > 1 ? `c${tracker % COLOURS}` : nothing;
      return html` <span class=${colourClass}>${min === max ? min : `${min} to ${max}`}</span>`;
    });
    return html`
      <figure class="chart">
        <figcaption>
          <span>${channel.name}${when(unit, () => html` <small class="quiet">${unit}</small>`)}</span><span>${values}</span>
        </figcaption>
        <div class="row alert">${when(isOwnChannel(channel.key), () => tools?.buttonsFor(channel))}</div>
        ${this.#plot(draw, LINE_HEIGHT_PX, channel.key)}
      </figure>
      ${when(overlay, (shown) => this.#overlayKey(shown))} ${tools?.panelFor(channel)}`;
  }

  /** @param {NonNullable<Layout["groups"][number]["lines"][number]["overlay"]>} overlay */
  #overlayKey({ title, channel, key, timeline, ownScale }) {
    const bucket = this.#bucketAt(timeline);
    const values = bucket ? [...new Set([bucket.min[key], bucket.max[key]])] : [];
    const { unit, text } = display(channel);
    const scale = ownScale && `on its own scale of ${ownScale.map(text).join(" to ")}`;
    const name = [channel.name, unit, scale].filter(Boolean).join(", ");
    return html`
      <p class="overlay quiet small row spread">
        <span>┄ ${title}: ${timeline.x.length ? name : "no readings in this range"}</span>
        <span>${values.map(text).join(" to ")}</span>
      </p>`;
  }

  /** @param {unknown} drawing @param {number} height @param {string} [key] */
  #plot(drawing, height, key) {
    const pointer = this.#pointer;
    return html`
      <chart-plot data-key=${key ?? nothing} .drawing=${drawing} .style=${`height:${height}px`} @pointerdown=${pointer} @pointermove=${pointer}
          @pointerup=${pointer} @pointercancel=${pointer} @pointerleave=${pointer}></chart-plot>`;
  }

  /** @param {number} share */
  #xAt(share) {
    const [from, to] = this.#layout?.frame.extent ?? [0, 0];
    return from + share * (to - from);
  }

  /** @param {Timeline} timeline @param {number} reach */
  #bucketAt(timeline, reach = REACH) {
    const { cursor } = this.#pointer;
    if (cursor === undefined) {
      return undefined;
    }
    const index = nearest(timeline, this.#xAt(cursor));
    const isNear = Math.abs(timeline.x[index] - this.#xAt(cursor)) <= this.#xAt(reach) - this.#xAt(0);
    return (isNear && timeline.buckets[index]) || undefined;
  }

  /** @param {Layout} layout */
  #moment({ all }) {
    const bucket = this.#bucketAt(all, 1);
    if (!bucket) {
      const rows = all.buckets.reduce((sum, each) => sum + (each?.count ?? 0), 0);
      return all.buckets[0]
        ? `${counted(rows, "sample")} from ${clock(all.buckets[0].time)}`
        : "No samples in this range";
    }
    return [
      clock(bucket.time),
      bucket.count > 1 && counted(bucket.count, "sample"),
      bucket.restarts && counted(bucket.restarts, "restart"),
      bucket.missed && `${number(bucket.missed)} missed`,
    ]
      .filter(Boolean)
      .join(" · ");
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const { x = [] } = this.#layout?.all ?? {};
    const { cursor } = this.#pointer;
    if (event.key === "Enter" && event.target === event.currentTarget && cursor !== undefined) {
      event.preventDefault();
      this.#select(this.#tools?.pickedKey, cursor);
    }
    if (direction && this.#layout && x.length && !event.altKey) {
      event.preventDefault();
      const present =
        cursor === undefined ? (direction < 0 ? x.length : -1) : nearest(this.#layout.all, this.#xAt(cursor));
      const wanted = Math.max(0, Math.min(x.length - 1, present + direction * (event.shiftKey ? 10 : 1)));
      this.#pointer.cursor = (x[wanted] - this.#xAt(0)) / (this.#xAt(1) - this.#xAt(0));
      redraw();
    }
  }

  /** @param {string | undefined} chart @param {number} fromShare @param {number} [toShare] none for a click */
  #select(chart, fromShare, toShare) {
    const lines = this.#layout?.groups.flatMap((group) => group.lines) ?? [];
    const line = lines.find(({ channel }) => channel.key === chart && chart === this.#tools?.pickedKey);
    if (line) {
      const { timeline, key } = line.curves[0];
      const pick =
        toShare === undefined
          ? spikeNear(timeline, key, this.#xAt(fromShare), this.#xAt(PICK_REACH) - this.#xAt(0))
          : this.#rangeOf(fromShare, toShare);
      if (pick) {
        this.#tools?.onPick(line.channel, pick);
      }
    } else if (this.#tools && toShare !== undefined) {
      this.#zoom(fromShare, toShare);
    }
  }

  /** @param {number} fromShare @param {number} toShare */
  #zoom(fromShare, toShare) {
    const range = this.#rangeOf(fromShare, toShare);
    if (range) {
      navigate({ ...NO_RANGE, ...range });
    }
  }

  /** @param {number} fromShare @param {number} toShare */
  #rangeOf(fromShare, toShare) {
    const [left, right] = [this.#xAt(fromShare), this.#xAt(toShare)];
    const { x = [], buckets = [], timed } = this.#layout?.all ?? {};
    const times = timed
      ? [Math.floor(left) * 1e6, Math.ceil(right) * 1e6]
      : buckets.flatMap((bucket, index) =>
          bucket && x[index] >= left && x[index] <= right ? [micros(bucket.time), micros(bucket.until)] : [],
        );
    return times.length ? { from: iso(Math.max(0, Math.min(...times))), to: iso(Math.max(...times)) } : undefined;
  }
}

/** @param {string} station @param {number} index */
const trackerKey = (station, index) => html`<strong class="c${index % COLOURS}">— ${station}</strong>`;
