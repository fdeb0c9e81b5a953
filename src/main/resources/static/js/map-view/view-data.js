import { stationPath, unlessUnknown } from "../service/api.js";
import { GATHER_MILLISECONDS, LiveData } from "../service/live-data.js";
import { param } from "../state/address.js";
import { viewOf } from "./features.js";

/** @typedef {import("../service/api.js").Query} Query */
/** @typedef {import("../service/loader.js").Get} Get */

/** No event tells that a station has grown too old, and a crowded view has more events than it is worth. */
const POLL_MILLISECONDS = 15_000;

/** A view this coarse is enough to tell where the stations are. */
const EXTENT_LIMIT = 100;

/** The parameters of the URL that /stations and /map/view both take. */
export const filters = () => ({
  stations: param("stations"),
  kinds: param("kinds"),
  hasReadings: param("hasReadings"),
});

/** The parameters of the URL that choose what a view has. */
export const choice = () => ({ ...filters(), at: param("at"), last: param("last") });

/** @param {Query} query @param {Get} get */
const readView = async (query, get) =>
  viewOf(/** @type {{features: MapFeature[]}} */ (await get("/map/view", query)).features);

/** What a map has asked the service. An event only says that it is time to ask again. */
export class ViewData {
  live = new LiveData(() => this.live.refreshIn(GATHER_MILLISECONDS));
  view = this.live.loader(readView);
  /** The whole world, for a map that does not know yet where to go. */
  extent = this.live.loader(readView);
  /** The summary of the station whose popup is open. */
  summary = this.live.loader((/** @type {string} */ name, get) =>
    unlessUnknown(/** @type {Promise<Station>} */ (get(stationPath(name)))),
  );

  /** @param {string | undefined} bbox the area whose events are wanted; none for all */
  follow(bbox) {
    const { stations, kinds } = filters();
    const needsNoEvents = param("at") || this.view.answer?.clusters.length;
    this.live.stream.follow(needsNoEvents ? { events: "heartbeat" } : { bbox, stations, kinds });
    if (!param("at") && this.view.answer && Date.now() - this.view.loadedAt > POLL_MILLISECONDS && !this.live.failed) {
      this.live.refreshIn(GATHER_MILLISECONDS);
    }
  }

  /** @param {Query | undefined} area the part of the world on the screen @param {boolean} needsExtent */
  want(area, needsExtent) {
    if (this.live.stream.isReady || this.view.answer) {
      this.view.want(area && { ...choice(), ...area });
      this.extent.want(needsExtent ? { ...choice(), limit: EXTENT_LIMIT } : undefined);
    }
  }

  get status() {
    return this.live.status(!this.view.isAnswered);
  }
}
