import { number } from "../format/numbers.js";
import { inFormWords } from "../format/problems.js";
import { clock, zone } from "../format/times.js";
import { html, nothing, when } from "../libraries.js";
import { upload } from "../service/api.js";
import { withToken } from "../service/token.js";
import { Cancelled, messageOf } from "../state/action.js";
import { stationLink } from "../state/address.js";
import { redraw } from "../state/redraw.js";
import { button } from "../widgets/forms.js";
import { factList, notice, row, table } from "../widgets/parts.js";

const LABELS = {
  timezone: "The time zone",
  dateOrder: "The date order",
  date: "The first day",
  station: "The callsign",
};
const LONGEST_NAME = 200;
const MOST_LISTED = 100;

/** One file on its way to the service, and what became of it. */
export class Upload {
  /** @type {IngestResult | undefined} */
  result;
  /** @type {string | undefined} */
  #error;
  #share = 0;
  #call = new AbortController();
  #file;
  #options;
  name;

  /** @param {File} file @param {import("../service/api.js").Query} options */
  constructor(file, options) {
    this.#file = file;
    this.#options = options;
    this.name =
      file.name
        .replace(/\p{Cc}/gu, " ")
        .slice(0, LONGEST_NAME)
        .trim() || "A log";
  }

  get isRunning() {
    return !this.result && this.#error === undefined;
  }

  async send() {
    const { signal } = this.#call;
    const onProgress = (/** @type {number} */ share) => {
      this.#share = share;
      redraw();
    };
    try {
      signal.throwIfAborted();
      this.result = await withToken((token) =>
        upload(this.#file, { ...this.#options, import: this.name }, token, { onProgress, signal }),
      );
    } catch (failure) {
      this.#error = signal.aborted
        ? "Stopped. Whatever was stored before that is among the imports below."
        : failure instanceof Cancelled
          ? "Nothing was sent, since no token was given."
          : inFormWords(messageOf(failure), LABELS);
    }
    redraw();
  }

  /** @param {Import[]} imports which tell how many packets a running one has stored */
  view(imports) {
    const stored = imports.find(({ name, state }) => name === this.name && state === "running")?.packets;
    const sent = this.#share < 1 ? `${Math.floor(100 * this.#share)} % sent` : "All sent";
    return html`
      <section class="card stack">
        <h2>${this.name}</h2>
        ${when(
          this.isRunning,
          () => html`
            <progress aria-label="Importing ${this.name}" value=${this.#share < 1 ? this.#share : nothing}></progress>
            <div class="row spread">
              <span class="quiet">${sent}${stored ? `, ${number(stored)} packets stored` : ""}</span>
              ${button("Stop", () => this.#call.abort())}
            </div>`,
        )}
        ${notice(this.#error)} ${when(this.result, summary)}
      </section>`;
  }
}

/** @param {IngestResult} result */
const summary = ({ packets, positions, readings, duplicates, rejected, errors, warnings, stations, from, to }) => html`
  ${factList("tiles", [
    ["Packets", number(packets)],
    ["New positions", number(positions)],
    ["New readings", number(readings)],
    ["Duplicates", number(duplicates)],
    ["Lines that failed", number(rejected)],
  ])}
  ${from && to ? html`<p class="quiet small">From ${clock(from)} to ${clock(to)} ${zone()}</p>` : nothing}
  ${warnings.map(({ message, code }) => html`<p class="notice warning">${message} (${code})</p>`)}
  ${when(
    rejected,
    () => html`
      <details ?open=${rejected <= 10 || packets === 0}>
        <summary>The ${rejected > errors.length ? `first ${errors.length} ` : ""}lines that failed</summary>
        ${table(
          ["Line", "Cause"],
          errors.map(({ line, message, code }) => [number(line), `${message} (${code})`]),
        )}
      </details>`,
  )}
  ${when(
    stations.length,
    () => html`
      <h3>${stations.length < MOST_LISTED ? "Stations" : `The first ${MOST_LISTED} stations`}</h3>
      ${row(stations.map((name) => html`<a class="button small" href=${stationLink(name)}>${name}</a>`))}`,
  )}`;
