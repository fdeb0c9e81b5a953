import { counted, number } from "../format/numbers.js";
import { clock } from "../format/times.js";
import { html, when } from "../libraries.js";
import { StationMap } from "../map-view/station-map.js";
import { choice, filters } from "../map-view/view-data.js";
import { Loader } from "../service/loader.js";
import { param } from "../state/address.js";
import { memoized } from "../state/redraw.js";
import { embedButton } from "../widgets/embed-dialog.js";
import { inAddress, input } from "../widgets/forms.js";
import { failure, liveBadge, notice } from "../widgets/parts.js";
import { filterBar } from "./filter-bar.js";
import { entryOf, stationList } from "./list.js";
import { StationSearch } from "./search.js";
import { TimeBar } from "./time-bar.js";
import { Welcome } from "./welcome.js";

/** @typedef {import("./list.js").Entry} Entry */
/** @typedef {import("../map-view/features.js").View} View */

const MOST_LISTED = 100;

/** A service with no more stations than this is followed whole, so those without a position are listed too. */
const FEW_STATIONS = 200;

/** The map of all stations, beside a list of those in view or those that a search finds. */
export class StationListScreen {
  /** @type {Loader<true, StationPage>} */
  #firstPage = new Loader((_, get) => get("/stations", { limit: FEW_STATIONS }));
  #map = new StationMap();
  /** The readings and comments for the list, which a view does not have. */
  #summaries = this.#map.data.live.loader(
    (/** @type {import("../service/api.js").Query} */ query, get) =>
      /** @type {Promise<StationPage>} */ (get("/stations", { ...query, latest: true, limit: FEW_STATIONS })),
  );
  #search = new StationSearch();
  #time = new TimeBar(() => this.#map.data.view.isAnswered);
  #welcome = new Welcome();

  update() {
    this.#firstPage.want(true);
    const isSmall = Boolean(this.#firstPage.answer && !this.#firstPage.answer.next);
    this.#search.want(param("q")?.trim(), MOST_LISTED);
    this.#map.update(isSmall);
    // A star in an object's name would be taken for a pattern.
    const names = this.#lastHeard(this.#map.view).flatMap(({ station }) => (station.includes("*") ? [] : station));
    if (param("at") || (!isSmall && names.length === 0)) {
      this.#summaries.want(undefined);
    } else if (this.#map.data.live.stream.isReady) {
      this.#summaries.want(isSmall ? filters() : { stations: names.toSorted().join() });
    }
  }

  view() {
    const { data, view, element } = this.#map;
    if (this.#firstPage.answer?.stations.length === 0 && !this.#summaries.answer?.stations.length) {
      return this.#welcome.view();
    }
    const { found, live } = this.#search;
    const statuses = found.isWanted ? [live.status(!found.isAnswered), data.status] : [data.status];
    const failed = this.#firstPage.error ? this.#firstPage : (live.failed ?? data.live.failed);
    const search = { type: "search", label: "Search stations", placeholder: "Search by callsign or name" };
    const isSearching = Boolean(param("q")?.trim());
    return html`
      <div class="stations">
        <div class="sidebar ${isSearching && !found.isAnswered ? "searching" : ""}">
          <div class="stack">
            ${input(inAddress("q"), search)}
            ${filterBar(embedButton("map", "APRS map", 450, () => ({ ...choice(), bbox: this.#map.bbox })))}
            <div class="row spread">
              <span class="quiet small" id="count">${isSearching ? this.#foundCount() : this.#inViewCount()}</span>
              ${liveBadge(statuses.find(({ state }) => state === "stale") ?? statuses[0], param("at") && !isSearching ? "The past" : "Live")}
            </div>
            ${failure(failed)} ${notice(this.#map.boxError)}
            ${when(failed && !failed.isRetrying, () => html`<a class="button" href="./">Start afresh</a>`)}
          </div>
          ${isSearching ? this.#foundList() : this.#inViewList()}
        </div>
        <div class="map-area">${element}${this.#time.view(this.#lastHeard(view).at(0)?.lastHeard)}</div>
      </div>`;
  }

  close() {
    for (const part of [this.#firstPage, this.#search.live, this.#time, this.#map]) {
      part.close();
    }
  }

  #lastHeard = memoized((/** @type {View} */ { markers }) => newestFirst(markers).slice(0, MOST_LISTED));

  #inViewCount() {
    return when(this.#map.data.view.isAnswered, () => `${number(this.#map.view.count)} in view`);
  }

  #foundCount() {
    const { answer, isAnswered } = this.#search.found;
    return when(isAnswered, () => `${answer?.next ? "Over " : ""}${number(answer?.stations.length)} found`);
  }

  #foundList() {
    const { stations = [], next } = this.#search.found.answer ?? {};
    return stationList(
      stations.map(entryOf),
      next && `Only the first ${MOST_LISTED} are listed. Type more of the name.`,
    );
  }

  #inViewList() {
    const { view } = this.#map;
    const listed = this.#lastHeard(view);
    const summaries = (this.#summaries.answer?.stations ?? []).map(entryOf);
    const details = new Map(summaries.map(({ station, detail }) => [station, detail]));
    const unplaced = param("last") ? [] : summaries.filter(({ symbol }) => !symbol);
    const entries = newestFirst([
      ...listed.map((marker) => ({ ...marker, detail: details.get(marker.station) })),
      ...unplaced,
    ]);
    const note = `${counted(view.count - listed.length, "station")} in view ${view.count - listed.length > 1 ? "are" : "is"} not listed. Zoom in, or search.`;
    return stationList(
      entries,
      view.count > listed.length ? note : undefined,
      param("at") ? (time) => clock(time).slice(5) : undefined,
    );
  }
}

/** @template {{lastHeard: string}} Heard @param {Heard[]} stations */
const newestFirst = (stations) =>
  stations.toSorted((one, other) => Date.parse(other.lastHeard) - Date.parse(one.lastHeard));
