import { filters } from "../map-view/view-data.js";
import { GATHER_MILLISECONDS, LiveData } from "../service/live-data.js";

/** The stations whose names start with a text, wherever they are. */
export class StationSearch {
  live = new LiveData(() => this.live.refreshIn(GATHER_MILLISECONDS));
  found = this.live.loader(
    (/** @type {import("../service/api.js").Query} */ query, get) =>
      /** @type {Promise<StationPage>} */ (get("/stations", query)),
  );

  /** @param {string | undefined} q @param {number} limit */
  want(q, limit) {
    this.live.stream.follow(q ? { stations: `${q}*,${q}` } : undefined);
    if (!q || this.live.stream.isReady) {
      this.found.want(q ? { ...filters(), q, limit, latest: true } : undefined);
    }
  }
}
