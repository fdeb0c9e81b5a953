import { stationPath, unlessUnknown } from "../service/api.js";
import { LiveData } from "../service/live-data.js";
import { listParam, param } from "../state/address.js";
import { carrierOf, paceOf } from "./freshness.js";
import { chosenFlight, currentFlight, NO_FLIGHT, rangeOf } from "./selection.js";

/** @typedef {import("./selection.js").Range} Range */
/** @typedef {{name: string, summary: Station | undefined}} Tracker a callsign of the payload, which may be unheard */

const TRACK_POINTS = 5000;
const RECENT_ROWS = 40;

/** What a station's screen has asked the service, and what follows from the answers and the URL. */
export class StationData {
  /** An event only says that it is time to ask again. */
  live = new LiveData(({ station }) => this.#hear(station));

  trackers = this.live.loader((/** @type {string[]} */ names, get) =>
    Promise.all(
      names.map(
        async (name) => /** @type {Tracker} */ ({ name, summary: await unlessUnknown(get(stationPath(name))) }),
      ),
    ),
  );

  /** The last rows give the pace, the climb, and a spare's readings on the scale that it shares with the others. */
  recent = this.live.loader((/** @type {{with: string}} */ group, get) =>
    unlessUnknown(
      /** @type {Promise<ReadingPage>} */ (
        get(`${this.path}/readings`, { ...group, order: "desc", limit: RECENT_ROWS })
      ),
    ),
  );

  definitions = this.live.loader((/** @type {true} */ _, get) =>
    unlessUnknown(/** @type {Promise<StationDefinitions>} */ (get(`${this.path}/definitions`))),
  );

  flightList = this.live.loader((/** @type {import("../service/api.js").Query} */ query, get) =>
    unlessUnknown(/** @type {Promise<{flights: Flight[]}>} */ (get(`${this.path}/flights`, query))),
  );

  history = this.live.loader(async (/** @type {{range: Range, with: string, choice: string}} */ question, get) => {
    const query = { from: question.range.from, to: question.range.to, with: question.with };
    /** @type {[Series, Track] | undefined} */
    const answers = await unlessUnknown(
      Promise.all([
        get(`${this.path}/readings/series`, {
          ...query,
          points: chartPoints(),
        }),
        get(`${this.path}/track`, { ...query, points: TRACK_POINTS }),
      ]),
    );
    return answers && { series: answers[0], track: answers[1] };
  });

  /** The tracker whose state the header shows. @type {Station | undefined} */
  carrier;
  /** When any of the trackers was last heard. @type {string | undefined} */
  lastHeard;
  /** The usual milliseconds between two of the carrier's readings. @type {number | undefined} */
  pace;
  /** @type {Flight[]} */
  flights = [];
  /** The flight on show. @type {Flight | undefined} */
  flight;
  /** The flight that the trackers are in, or have just ended. @type {Flight | undefined} */
  current;
  /** The range on show, once it is known which flight is. @type {Range | undefined} */
  range;
  /** Names the range and the flight that the user has chosen. Unlike the range, no packet changes it. */
  choice = "";
  /**
   * Another station whose events are wanted, and what to do on one.
   * @type {{name: string, onEvent: () => void} | undefined}
   */
  alsoFollowed;
  name;
  path;

  /** @param {string} name */
  constructor(name) {
    this.name = name;
    this.path = stationPath(name);
  }

  /** The other callsigns of the payload, as the parameter "with". */
  get with() {
    return listParam("with").join();
  }

  get isFlightUnknown() {
    const isNamed = param("flight") && param("flight") !== NO_FLIGHT && !param("at");
    return Boolean(isNamed && this.flightList.isAnswered && !this.flight);
  }

  /** Whether the history on show is still that of an earlier choice. */
  get isOutdated() {
    const { answered } = this.history;
    return answered !== undefined && (answered.choice !== this.choice || !this.#areFlightsKnown);
  }

  /** A history without its flights is better than none. */
  get #areFlightsKnown() {
    return this.flightList.isAnswered || this.flightList.error !== undefined;
  }

  /** The carrier's own last rows, newest first. */
  get recentRows() {
    const rows = this.recent.answer?.rows ?? [];
    return rows.filter(({ station }) => !station || station === this.carrier?.station);
  }

  update() {
    const names = [this.name, ...listParam("with")];
    this.live.stream.follow({ stations: [...names, this.alsoFollowed?.name].filter(Boolean).join() });
    if (this.live.stream.isReady) {
      this.trackers.want(names);
      this.recent.want({ with: this.with });
      this.definitions.want(true);
      this.flightList.want({ with: this.with, groundM: param("groundM"), to: param("at") });
    }
    const heard = this.trackers.answer?.flatMap(({ summary }) => summary ?? []) ?? [];
    this.carrier = carrierOf(heard, this.recent.answer?.rows ?? []);
    this.lastHeard = latest(heard.map(({ lastHeard }) => lastHeard));
    this.pace = paceOf(this.recentRows);
    this.flights = this.flightList.answer?.flights ?? [];
    const [flight, from, to, last, at] = ["flight", "from", "to", "last", "at"].map(param);
    const choice = { flight, from, to, last, at };
    this.current = currentFlight(this.flights, heard, this.recentRows);
    this.flight = chosenFlight(choice, this.flights, this.current);
    this.choice = JSON.stringify([choice, this.with, this.flight?.launch.time]);
    if (this.lastHeard && this.#areFlightsKnown) {
      this.range = rangeOf(choice, this.lastHeard, this);
      this.history.want({
        range: this.range,
        with: this.with,
        choice: this.choice,
      });
    }
  }

  /** @param {string} station */
  #hear(station) {
    const isTracker = this.trackers.answer?.some(({ name }) => isSameName(name, station));
    if (this.alsoFollowed && isSameName(this.alsoFollowed.name, station) && !isTracker) {
      this.alsoFollowed.onEvent();
    } else {
      this.live.refresh();
    }
  }
}

export const chartPoints = () => Math.round(Math.min(800, Math.max(200, innerWidth / 2)));

/** @param {string} one @param {string} other */
export const isSameName = (one, other) => one.trim().toUpperCase() === other.trim().toUpperCase();

/** @param {string[]} times @returns {string | undefined} */
const latest = (times) => times.toSorted((one, other) => Date.parse(other) - Date.parse(one)).at(0);
