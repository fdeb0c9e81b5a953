import { url } from "./api.js";
import { el } from "./dom.js";

/** As the service's Retry-After, which an EventSource cannot read. Viewers wait up to twice that, to come back apart. */
const RETRY_MILLISECONDS = 5000;

/** A connection to /stream. It rests while its tab is hidden, since a browser allows a site only six connections. */
export class Live {
  element = el("span", { className: "live" }, "Connecting");
  /** @type {EventSource | undefined} */
  #source;
  #address = "";
  #interrupted = false;
  #retry = 0;
  #onEvent;
  #onResume;

  /** @param {(event: LiveEvent) => void} onEvent @param {() => void} onResume called when events may have been missed */
  constructor(onEvent, onResume) {
    this.#onEvent = onEvent;
    this.#onResume = onResume;
    document.addEventListener("visibilitychange", () => this.#interrupt(0));
  }

  /** Resolves once the stream is open or has failed. @param {import("./api.js").Query} filter */
  follow(filter) {
    this.#address = url("/stream", filter);
    return new Promise((settle) => {
      this.#connect();
      this.#source?.addEventListener("open", settle);
      this.#source?.addEventListener("error", settle);
      setTimeout(settle, this.#source ? 1000 : 0);
    });
  }

  #connect() {
    this.#close();
    if (document.hidden || !this.#address) {
      return;
    }
    this.#source = new EventSource(this.#address);
    this.#source.onerror = () => this.#interrupt(RETRY_MILLISECONDS * (1 + Math.random()));
    this.#source.onopen = () => {
      this.#show(true);
      if (this.#interrupted) {
        this.#interrupted = false;
        this.#onResume();
      }
    };
    for (const name of ["position", "sample", "readings"]) {
      this.#source.addEventListener(name, (event) => this.#onEvent(JSON.parse(event.data)));
    }
  }

  /** @param {number} milliseconds */
  #interrupt(milliseconds) {
    this.#close();
    this.#show(false);
    this.#interrupted = true;
    this.#retry = setTimeout(() => this.#connect(), milliseconds);
  }

  #close() {
    clearTimeout(this.#retry);
    this.#source?.close();
    this.#source = undefined;
  }

  /** @param {boolean} on */
  #show(on) {
    this.element.classList.toggle("on", on);
    this.element.textContent = on ? "Live" : "Reconnecting";
  }
}
