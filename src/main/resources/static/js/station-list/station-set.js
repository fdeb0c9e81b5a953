import { LiveData } from "../service/live-data.js";
import { redraw } from "../state/redraw.js";

/** @typedef {{bbox?: string, q?: string, hasReadings?: boolean}} Filter */

const LARGEST_PAGE = 10_000;

/** The events of one second come together, and are shown together. */
const GATHER_MILLISECONDS = 100;

/** The stations that match a filter. Each event replaces one station's whole summary. */
export class StationSet {
  /** @type {Station[]} */
  stations = [];
  live = new LiveData((station) => this.#hear(station));
  #loader = this.live.loader((/** @type {Filter} */ filter, get) => this.#read(filter, get));
  /** @type {Map<string, Station>} */
  #byName = new Map();
  /** The events since the running request began, which may be newer than its answer. @type {Map<string, Station>} */
  #meanwhile = new Map();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #gathering;
  #needsReadings = false;
  #prefix = "";
  #most;

  /** @param {number} most how many stations are read */
  constructor(most) {
    this.#most = most;
  }

  get isLoaded() {
    return this.#loader.isAnswered;
  }

  /** Whether more stations match than were read. */
  get isCut() {
    return Boolean(this.#loader.answer?.isCut);
  }

  /** @param {Filter | undefined} filter */
  want(filter) {
    this.live.stream.follow(filter && { bbox: filter.bbox, stations: filter.q && `${filter.q}*,${filter.q}` });
    this.#prefix = filter?.q?.toUpperCase() ?? "";
    if (!filter || this.live.stream.isReady) {
      this.#loader.want(filter);
    }
    if (!filter && this.stations.length) {
      this.#byName.clear();
      this.stations = [];
    }
  }

  close() {
    clearTimeout(this.#gathering);
    this.live.close();
  }

  /** @param {Filter} filter @param {import("../service/loader.js").Get} get */
  async #read(filter, get) {
    this.#meanwhile = new Map();
    /** @type {StationPage} */
    let page = { stations: [] };
    /** @type {Station[]} */
    let loaded = [];
    do {
      const limit = Math.min(this.#most, LARGEST_PAGE);
      page = await get("/stations", { ...filter, latest: true, limit, cursor: page.next });
      loaded = loaded.concat(page.stations);
    } while (page.next && loaded.length < this.#most);
    this.#byName = new Map([...loaded, ...this.#meanwhile.values()].map((station) => [keyOf(station), station]));
    this.#needsReadings = Boolean(filter.hasReadings);
    this.#publish();
    return { isCut: Boolean(page.next) };
  }

  /** @param {Station} station */
  #hear(station) {
    // To the stream, a comma or a star in the search is no letter of a name, so it may send other stations too.
    if (!keyOf(station).startsWith(this.#prefix) && !this.#byName.has(keyOf(station))) {
      return;
    }
    this.#byName.set(keyOf(station), station);
    this.#meanwhile.set(keyOf(station), station);
    this.#gathering ??= setTimeout(() => {
      this.#gathering = undefined;
      this.#publish();
    }, GATHER_MILLISECONDS);
  }

  #publish() {
    this.stations = [...this.#byName.values()].filter(
      ({ forgotten, killed, hasReadings }) => !forgotten && !killed && (hasReadings || !this.#needsReadings),
    );
    redraw();
  }
}

/** @param {Station} summary */
const keyOf = ({ station }) => station.toUpperCase();
