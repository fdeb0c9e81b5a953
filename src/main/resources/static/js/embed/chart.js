import { age, HOUR } from "../format/times.js";
import { html, when } from "../libraries.js";
import { fileUrl, stationPath, unlessUnknown } from "../service/api.js";
import { LiveData } from "../service/live-data.js";
import { param, stationLink } from "../state/address.js";
import { millisecondsSince } from "../state/clock.js";
import { Charts } from "../station-page/charts/charts.js";
import { lengthOf, rangeOf } from "../station-page/selection.js";
import { failure, liveBadge, notice, quiet } from "../widgets/parts.js";

/** @typedef {import("../station-page/selection.js").Range} Range */

const NO_FLIGHTS = { flights: [], flight: undefined, current: undefined };

/** A station's charts alone, up to its last packet. */
export class EmbeddedChart {
  #name = param("station") ?? "";
  #path = stationPath(this.#name);
  #charts = new Charts();
  #live = new LiveData(() => this.#live.refresh());
  #summary = this.#live.loader((/** @type {true} */ _, get) =>
    unlessUnknown(/** @type {Promise<Station>} */ (get(this.#path))),
  );
  #definitions = this.#live.loader(
    (/** @type {true} */ _, get) => /** @type {Promise<Definitions>} */ (get(`${this.#path}/definitions`)),
  );
  #history = this.#live.loader(async (/** @type {{range: Range}} */ { range }, get) => {
    const query = {
      from: range.from,
      channels: param("channels"),
      points: Math.max(100, Math.min(800, Math.round(innerWidth / 2))),
    };
    return { series: /** @type {Series} */ (await get(`${this.#path}/readings/series`, query)) };
  });

  update() {
    if (this.#mistake()) {
      return;
    }
    this.#live.stream.follow({ stations: this.#name });
    this.#summary.want(this.#live.stream.isReady || this.#summary.isWanted || undefined);
    const lastHeard = this.#summary.answer?.lastHeard;
    this.#definitions.want(lastHeard ? true : undefined);
    this.#history.want(lastHeard ? { range: rangeOf({ last: param("last") }, lastHeard, NO_FLIGHTS) } : undefined);
  }

  view() {
    const { station = this.#name, lastHeard } = this.#summary.answer ?? {};
    const data = { history: this.#history, definitions: this.#definitions, lastHeard, isOutdated: false };
    const isSilent = lastHeard && millisecondsSince(lastHeard) > HOUR;
    const isEmpty = this.#history.answer?.series.channels.length === 0;
    return this.#mistake()
      ? notice(this.#mistake())
      : html`
        <div class="embedded-chart">
          <div class="row spread">
            <a href=${fileUrl("") + stationLink(station)} target="_blank"><strong>${station}</strong></a>
            ${liveBadge(this.#live.status(), isSilent ? `Last heard ${age(lastHeard)}` : "Live")}
          </div>
          ${failure(this.#live.failed)}
          ${when(this.#summary.isAnswered && !lastHeard, () => quiet("No station of this name has been heard."))}
          ${isEmpty ? quiet("It has no such readings in this time.") : this.#charts.view(data)}
        </div>`;
  }

  #mistake() {
    const last = param("last") ?? "all";
    if (!this.#name.trim()) {
      return "station is missing; it must be a station's name";
    }
    return last === "all" || lengthOf(last)
      ? undefined
      : `last is "${last}"; it must be a whole number with m, h or d, or hour, day, week, month, year or all`;
  }
}
