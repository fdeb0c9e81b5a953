import { MINUTE, shifted, startOfDay, zone } from "../format/times.js";
import { html, live } from "../libraries.js";
import { amend, param } from "../state/address.js";
import { now } from "../state/clock.js";
import { redraw } from "../state/redraw.js";
import { button, input } from "../widgets/forms.js";

/** A day plays in about four minutes, if the service keeps up. */
const [STEP, FRAME_MILLISECONDS] = [2 * MINUTE, 300];

/** @param {number} milliseconds */
const show = (milliseconds) => amend({ at: new Date(milliseconds).toISOString().replace(".000", "") });

/** The moment in the URL, which like the service takes a time without a zone for UTC. */
const moment = () => Date.parse((param("at") ?? "").replace(/(T[\d:.]+)$/, "$1Z"));

/** The day of a moment on the viewer's clock, with its first and last minute. @param {number} milliseconds */
function dayOf(milliseconds) {
  const day = shifted(milliseconds).slice(0, 10);
  return { day, start: startOfDay(day), end: startOfDay(day, 1) - MINUTE };
}

/** Chooses the moment that the map shows, and plays a day again. */
export class TimeBar {
  /** @type {ReturnType<typeof setInterval> | undefined} */
  #playing;
  /** The day as it is being typed, since a half-typed one is no moment. @type {string | undefined} */
  #typed;
  #isAnswered;

  /** @param {() => boolean} isAnswered whether the map shows the present moment, so that playing can go on */
  constructor(isAnswered) {
    this.#isAnswered = isAnswered;
  }

  /** @param {string | undefined} lastHeard the newest packet in view, where a look into the past starts */
  view(lastHeard) {
    const at = moment();
    if (Number.isNaN(at)) {
      const start = () => show(Math.ceil((lastHeard ? Date.parse(lastHeard) : now()) / MINUTE) * MINUTE);
      return html`<div class="time-bar">${button("Look back", start)}</div>`;
    }
    const { day, start, end } = dayOf(at);
    const time = `${shifted(at).slice(11, 16)} ${zone()}`;
    const chooseDay = (/** @type {string} */ text) => {
      this.#typed = /^(19|2[01])\d\d-/.test(text) ? undefined : text;
      if (this.#typed === undefined) {
        show(startOfDay(text) + at - start);
      }
    };
    const slide = (/** @type {Event} */ event) =>
      show(start + MINUTE * Number(/** @type {HTMLInputElement} */ (event.target).value));
    return html`
      <div class="time-bar past">
        ${button(this.#playing ? "Pause" : "Play", () => (this.#playing ? this.close() : this.#play()))}
        ${input({ value: this.#typed ?? day, onInput: chooseDay }, { type: "date", label: "Day" })}
        <input type="range" aria-label="Time of day" aria-valuetext=${time} min="0" max=${(end - start) / MINUTE}
            .value=${live(String(Math.floor((at - start) / MINUTE)))} @input=${slide}>
        <output>${time}</output>
        ${button("Now", () => amend({ at: "" }), { className: "primary" })}
      </div>`;
  }

  close() {
    clearInterval(this.#playing);
    this.#playing = undefined;
    redraw();
  }

  /** At the end of what there is, it starts from the day's beginning. */
  #play() {
    const lastOfDay = () => Math.min(dayOf(moment()).end, now());
    if (moment() >= lastOfDay() - STEP) {
      show(dayOf(moment()).start);
    }
    this.#playing = setInterval(() => {
      if (Number.isNaN(moment()) || moment() + STEP > lastOfDay()) {
        this.close();
      } else if (this.#isAnswered()) {
        show(moment() + STEP);
      }
    }, FRAME_MILLISECONDS);
    redraw();
  }
}
