import { setClock } from "../state/clock.js";
import { redraw } from "../state/redraw.js";
import { url } from "./api.js";
import { backoff } from "./backoff.js";

/** A heartbeat comes as soon as a stream opens, so this is only the time that the link may take. */
const CONNECT_MILLISECONDS = 8000;
const GRACE_MILLISECONDS = 3000;

/** A filter changes with each key that is typed, and only the last one needs a stream. */
const SETTLE_MILLISECONDS = 200;

/** After this long, the page reads without waiting for the stream. */
const READY_MILLISECONDS = 2000;

/** A connection to /stream. It rests while its tab is hidden, since a browser allows a site only six connections. */
export class EventStream {
  /** @type {"connecting" | "open" | "lost"} */
  state = "connecting";
  /** When the last event or heartbeat came. */
  heardAt = 0;
  /** @type {EventSource | undefined} */
  #source;
  /** @type {string | undefined} */
  #address;
  #followedAt = 0;
  #failures = 0;
  #silence = CONNECT_MILLISECONDS;
  /**
   * The watchdog while there is a connection, and else the next attempt.
   * @type {ReturnType<typeof setTimeout> | undefined}
   */
  #timer;
  #onStation;
  #onOpen;
  #reconnect = () => this.#connectIn(0);

  /**
   * @param {(station: Station) => void} onStation @param {() => void} onOpen called when events may have been missed
   */
  constructor(onStation, onOpen) {
    this.#onStation = onStation;
    this.#onOpen = onOpen;
    document.addEventListener("visibilitychange", this.#reconnect);
    addEventListener("online", this.#reconnect);
  }

  /** Reading waits for the stream, so that nothing falls between the two and nothing is read twice. */
  get isReady() {
    return this.state !== "connecting" || Date.now() - this.#followedAt > READY_MILLISECONDS;
  }

  /** @param {import("./api.js").Query | undefined} filter none stops listening */
  follow(filter) {
    const address = filter && url("/stream", { events: "station,heartbeat", ...filter });
    if (address !== this.#address) {
      const delay = this.#address ? SETTLE_MILLISECONDS : 0;
      this.#address = address;
      this.#followedAt = Date.now();
      this.#connectIn(delay);
    }
  }

  close() {
    document.removeEventListener("visibilitychange", this.#reconnect);
    removeEventListener("online", this.#reconnect);
    this.follow(undefined);
  }

  /** @param {number} milliseconds */
  #connectIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#source?.close();
    this.state = this.state === "lost" ? "lost" : "connecting";
    const address = this.#address;
    if (address && !document.hidden) {
      this.#timer = setTimeout(() => this.#connect(address), milliseconds);
    }
    redraw();
  }

  /** @param {string} address */
  #connect(address) {
    this.#source = new EventSource(address);
    this.#source.onerror = () => this.#lose();
    this.#source.addEventListener("heartbeat", (event) => {
      const { time, intervalSeconds } = JSON.parse(event.data);
      setClock(time);
      this.#silence = 1000 * intervalSeconds + GRACE_MILLISECONDS;
      this.#hear();
    });
    this.#source.addEventListener("station", (event) => {
      this.#hear();
      this.#onStation(JSON.parse(event.data));
    });
    this.#timer = setTimeout(() => this.#lose(), CONNECT_MILLISECONDS);
  }

  #hear() {
    this.heardAt = Date.now();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#lose(), this.#silence);
    if (this.state !== "open") {
      this.state = "open";
      this.#failures = 0;
      this.#onOpen();
      redraw();
    }
  }

  /** A browser gives up after an error answer, and never notices a link that has gone silent. */
  #lose() {
    this.state = "lost";
    this.#connectIn(backoff(++this.#failures));
  }
}
