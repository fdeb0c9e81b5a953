import { EventStream } from "./event-stream.js";
import { Loader } from "./loader.js";

/**
 * @typedef {object} LiveStatus
 * @property {"loading" | "live" | "stale"} state
 * @property {number} [currentAt] when all that is shown was last known to be current, on the browser's clock
 */

/** The events of a busy area are gathered for this long into one request. */
export const GATHER_MILLISECONDS = 1500;

/** A refresh that takes longer than this leaves the page behind. */
const MAX_LAG_MILLISECONDS = 10_000;

/** The answers that one stream keeps current. */
export class LiveData {
  /** @type {Omit<Loader<unknown, unknown>, "want">[]} */
  #loaders = [];
  #liveAt = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #gathering;
  stream;

  /** @param {(station: Station) => void} onStation */
  constructor(onStation) {
    this.stream = new EventStream(onStation, () => {
      for (const loader of this.#loaders) {
        loader.refreshNow();
      }
    });
  }

  /**
   * @template Question, Answer
   * @param {(question: Question, get: import("./loader.js").Get) => Promise<Answer>} read
   */
  loader(read) {
    const loader = new Loader(read);
    this.#loaders.push(loader);
    return loader;
  }

  refresh() {
    for (const loader of this.#loaders) {
      loader.refresh();
    }
  }

  /** Refreshes once for all the events of the next moments. @param {number} milliseconds */
  refreshIn(milliseconds) {
    this.#gathering ??= setTimeout(() => {
      this.#gathering = undefined;
      this.refresh();
    }, milliseconds);
  }

  /** The failure to show: a refusal rather than a bad link, since only the user can mend it. */
  get failed() {
    const failed = this.#loaders.filter(({ error }) => error);
    return failed.find(({ isRetrying }) => !isRetrying) ?? failed.at(0);
  }

  /**
   * Live means that every refresh has succeeded and that a heartbeat has just come.
   * @param {boolean} isOutdated whether an answer is still for what the user chose before @returns {LiveStatus}
   */
  status(isOutdated = false) {
    const wanted = this.#loaders.filter(({ isWanted }) => isWanted);
    const loaded = wanted.filter(({ loadedAt }) => loadedAt);
    const isBehind =
      this.failed || this.stream.state === "lost" || loaded.some(({ lag }) => lag > MAX_LAG_MILLISECONDS);
    if (isBehind) {
      const oldest = Math.min(...loaded.map(({ loadedAt }) => loadedAt));
      return { state: "stale", currentAt: loaded.length ? Math.max(oldest, this.#liveAt) : undefined };
    }
    if (isOutdated || this.stream.state !== "open" || loaded.length === 0 || loaded.length < wanted.length) {
      return { state: "loading" };
    }
    this.#liveAt = Math.min(this.stream.heardAt, ...loaded.map(({ lag }) => Date.now() - lag));
    return { state: "live" };
  }

  close() {
    clearTimeout(this.#gathering);
    this.stream.close();
    for (const loader of this.#loaders) {
      loader.close();
    }
  }
}
