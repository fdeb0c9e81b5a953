import { counted, number } from "../format/numbers.js";
import { html, when } from "../libraries.js";
import { Loader } from "../service/loader.js";
import { param } from "../state/address.js";
import { memoized } from "../state/redraw.js";
import { checkbox, inAddress, input } from "../widgets/forms.js";
import { failure, liveBadge } from "../widgets/parts.js";
import { legend, stationList } from "./list.js";
import { StationMap } from "./station-map.js";
import { StationSet } from "./station-set.js";
import { Welcome } from "./welcome.js";

const MOST_LISTED = 100;
const MOST_LOADED = 50_000;

/** A service with no more stations than this is followed whole, so those without a position are listed too. */
const FEW_STATIONS = 500;

/** The map of all stations, beside a list of those in view or those that a search finds. */
export class StationListScreen {
  /** @type {Loader<true, StationPage>} */
  #firstPage = new Loader((_, get) => get("/stations", { limit: FEW_STATIONS }));
  #inArea = new StationSet(MOST_LOADED);
  #found = new StationSet(MOST_LISTED);
  #map = new StationMap();
  #welcome = new Welcome();

  update() {
    this.#firstPage.want(true);
    const firstPage = this.#firstPage.answer;
    const q = param("q")?.trim();
    const hasReadings = param("hasReadings") ? true : undefined;
    this.#found.want(q ? { q, hasReadings } : undefined);
    if (firstPage) {
      const isSmall = !firstPage.next;
      const isShown = this.#map.show(this.#inArea.stations, isSmall);
      if (isSmall || isShown) {
        this.#inArea.want({ bbox: isSmall ? undefined : this.#map.area(this.#inArea.isCut), hasReadings });
      }
    }
  }

  view() {
    if (this.#firstPage.answer?.stations.length === 0 && this.#inArea.stations.length === 0) {
      return this.#welcome.view();
    }
    const isSearching = Boolean(param("q")?.trim());
    const set = isSearching ? this.#found : this.#inArea;
    const listed = isSearching ? this.#byName(set.stations) : this.#byLastHeard(set.stations, this.#map.inView);
    const statuses = [set.live.status(!set.isLoaded), this.#inArea.live.status()];
    const search = { type: "search", label: "Search stations", placeholder: "Search by callsign or name" };
    return html`
      <div class="stations">
        <div class="sidebar ${isSearching && !set.isLoaded ? "searching" : ""}">
          <div class="stack">
            ${input(inAddress("q"), search)}
            <div class="row spread">
              ${checkbox(inAddress("hasReadings"), "With readings")}
              <span class="quiet small" id="count">${when(set.isLoaded, () => this.#count(set, listed))}</span>
              ${liveBadge(statuses.find(({ state }) => state === "stale") ?? statuses[0])}
            </div>
            ${legend()} ${failure(this.#firstPage.error ? this.#firstPage : set.live.failed)}
          </div>
          ${stationList(listed.slice(0, MOST_LISTED), this.#cutNote(set, listed))}
        </div>
        ${this.#map.element}
      </div>`;
  }

  close() {
    for (const part of [this.#firstPage, this.#inArea, this.#found, this.#map]) {
      part.close();
    }
  }

  #byName = memoized((/** @type {Station[]} */ stations) =>
    stations.toSorted((one, other) => (one.station.toUpperCase() < other.station.toUpperCase() ? -1 : 1)),
  );

  #byLastHeard = memoized((/** @type {Station[]} */ loaded, /** @type {Station[]} */ inView) =>
    inView
      .concat(loaded.filter(({ position }) => !position))
      .map((station) => ({ station, heard: Date.parse(station.lastHeard) }))
      .sort((one, other) => other.heard - one.heard)
      .map(({ station }) => station),
  );

  /** @param {StationSet} set @param {Station[]} listed */
  #count(set, listed) {
    const count = set === this.#found ? `${number(listed.length)} found` : `${number(this.#map.inView.length)} in view`;
    return set.isCut ? `Over ${count}` : count;
  }

  /** @param {StationSet} set @param {Station[]} listed */
  #cutNote(set, listed) {
    if (listed.length <= MOST_LISTED && !set.isCut) {
      return undefined;
    }
    return set === this.#found
      ? `Only the first ${MOST_LISTED} are listed. Type more of the name.`
      : `Only the last ${MOST_LISTED} heard of ${counted(listed.length, "station")} are listed. Zoom in, or search.`;
  }
}
