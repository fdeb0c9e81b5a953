import { number } from "../../format/numbers.js";
import { clock, DAY, duration, HOUR, zone } from "../../format/times.js";
import { ALTITUDE, measure, quantity } from "../../format/units.js";
import { html, nothing, when } from "../../libraries.js";
import { navigate, param } from "../../state/address.js";
import { millisecondsSince } from "../../state/clock.js";
import { button, field, select } from "../../widgets/forms.js";
import { factList, notice } from "../../widgets/parts.js";
import { NO_RANGE } from "../range-bar.js";
import { NO_FLIGHT } from "../selection.js";
import { trackPoints } from "../track/laps.js";
import { LandingSite } from "./landing-site.js";
import { padText, phaseText } from "./phase.js";

/** After so long without a packet, a flight is history, and nothing counts up or down. */
const CURRENT = 6 * HOUR;
const LAP_POINTS = 2000;

/** @param {string} name @param {number | undefined} metres */
const height = (name, metres) => measure({ ...ALTITUDE, name }, metres);

/** @param {string} name @param {number | undefined} metresASecond */
const rate = (name, metresASecond) => measure({ key: "climbMs", name, unit: "m/s" }, metresASecond);

/** The state of a flight, as someone in a chase car needs it. No zoom of the charts changes it. */
export class FlightPanel {
  #data;
  #site;
  #laps;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#site = new LandingSite(data);
    this.#laps = data.live.loader(async (/** @type {{from: string, to: string, with: string}} */ range, get) => {
      /** @type {Track} */
      const track = await get(`${data.path}/track`, { ...range, points: LAP_POINTS });
      return trackPoints(track, [[range.from, range.to]]).at(-1)?.lap;
    });
  }

  update() {
    const { flight } = this.#data;
    const isLong = flight && daysAloft(flight) >= 1;
    this.#laps.want(isLong ? { from: flight.launch.time, to: flight.latest.time, with: this.#data.with } : undefined);
    this.#site.update();
  }

  view() {
    const { flight, flights, carrier, flightList } = this.#data;
    const isOnPad = carrier?.position?.symbol[1] === "O" && millisecondsSince(carrier.lastHeard) < CURRENT;
    if (!flightList.answer || !(flights.length || isOnPad || param("at"))) {
      return nothing;
    }
    const target = flight?.landing ?? flight?.predictedLanding ?? this.#place;
    return html`
      <section class="card stack" aria-label="Flight">
        ${this.#past()} ${flight ? this.#flightFacts(flight) : this.#padFacts()} ${this.#site.view(flight, target)}
        <div class="row forms">
          ${this.#site.forms(flight)}
          ${when((flights.length > 1 || this.#wasHeardSince) && !param("at"), () => this.#flightChoice())}
        </div>
        ${notice(this.#site.error)}
      </section>`;
  }

  close() {
    this.#site.close();
  }

  /** A floater's newest position may have no altitude, and is then no part of its flight. */
  get #place() {
    const { flight, current, carrier } = this.#data;
    return flight && (this.#at || flight !== current) ? flight.latest : carrier?.position;
  }

  /** A tracker on the pad for a second flight that day looks like one that was recovered, so the user can choose. */
  get #wasHeardSince() {
    const { flights, flight, current, lastHeard = "" } = this.#data;
    const last = flights.at(-1);
    const isLater = last?.phase !== "float" && Date.parse(lastHeard) - Date.parse(last?.latest.time ?? "") > HOUR;
    return last !== undefined && (!flight || !current || isLater);
  }

  /** The moment that the answer stood at, if that is not now. */
  get #at() {
    return /** @type {string | undefined} */ (this.#data.flightList.answered?.to);
  }

  #past() {
    const { flight } = this.#data;
    const text = this.#at
      ? `This is the flight as it stood at ${clock(this.#at)} ${zone()}.`
      : flight && flight !== this.#data.current && "This is an earlier flight.";
    const back = () => navigate({ ...NO_RANGE, flight: "", groundM: "" });
    return when(text, () => html`<div class="notice warning row spread">${text} ${button("Back to now", back)}</div>`);
  }

  /** @param {Flight} flight */
  #flightFacts(flight) {
    const { phase, latest, burst, predictedLanding } = flight;
    const silence = this.#at ? Date.parse(this.#at) - Date.parse(latest.time) : millisecondsSince(latest.time);
    const isCounting = !this.#at && silence < CURRENT;
    const isFlying = phase !== "landed";
    const due = predictedLanding && -millisecondsSince(predictedLanding.time);
    const days = daysAloft(flight);
    return html`
      ${title(phase, phaseText(flight, silence), latest.time, isFlying)}
      ${factList("tiles", [
        ["Lands in", isCounting && due !== undefined ? (due > 0 ? duration(due) : "down by now") : undefined],
        [
          "Due down at",
          !isCounting && predictedLanding ? clock(predictedLanding.time).slice(11, 16) : undefined,
          zone(),
        ],
        ["Last fix", isCounting && isFlying ? duration(silence) : undefined, "ago"],
        height("Altitude", isFlying ? latest.altitudeM : undefined),
        rate("Climb", isFlying ? this.#climbAt(latest.time) : undefined),
        height("Burst", burst?.altitudeM),
        rate("Mean ascent", phase === "descent" ? undefined : flight.ascentMs),
        rate("Landing speed", flight.descentMs),
        ["Days aloft", days >= 1 ? number(Math.floor(days * 10) / 10) : undefined],
        ["Laps", days >= 1 ? number(this.#laps.answer) : undefined],
        measure({ name: "From launch", unit: "km" }, flight.distanceKm),
      ])}`;
  }

  #padFacts() {
    const { position, positionTime, lastHeard } = this.#data.carrier ?? {};
    if (this.#at || !positionTime || !lastHeard) {
      return html`<h2 class="phase">No flight</h2>`;
    }
    // A tracker at rest may repeat one packet, which is no new fix.
    const silence = millisecondsSince(lastHeard);
    const climbMs = this.#climbAt(positionTime);
    return html`
      ${title("pad", padText(position?.altitudeM, climbMs, silence), lastHeard, true)}
      ${factList("tiles", [
        ["Last packet", silence < CURRENT ? duration(silence) : undefined, "ago"],
        height("Altitude", position?.altitudeM),
        rate("Climb", climbMs),
      ])}`;
  }

  /** @param {string} time */
  #climbAt(time) {
    return this.#data.recent.answer?.rows.find((row) => row.time === time && "climbMs" in row.values)?.values.climbMs;
  }

  #flightChoice() {
    const { flights, flight, current } = this.#data;
    const keyOf = (/** @type {Flight | undefined} */ each) =>
      each === current ? "" : (each?.launch.time ?? NO_FLIGHT);
    const options = flights.toReversed().map((each) => {
      const top = quantity(ALTITUDE, (each.burst ?? each.latest).altitudeM);
      return [keyOf(each), `${clock(each.launch.time).slice(0, 16)}, ${each.burst ? "burst at" : "last at"} ${top}`];
    });
    const choice = {
      name: "flight",
      value: keyOf(flight),
      onInput: (/** @type {string} */ launch) => navigate({ ...NO_RANGE, flight: launch, groundM: "" }),
    };
    const all = this.#wasHeardSince ? [[keyOf(undefined), "Since its last flight"], ...options] : options;
    return field(`Flights of this station (${flights.length})`, select(choice, all));
  }
}

/** @param {Flight} flight */
const daysAloft = ({ launch, latest }) => (Date.parse(latest.time) - Date.parse(launch.time)) / DAY;

/** @param {string} phase @param {string} text @param {string} time @param {boolean} isOngoing */
const title = (phase, text, time, isOngoing) => html`
  <div class="row spread">
    <h2 class="phase ${text.startsWith("Last heard") ? "" : phase}">${text}</h2>
    <span class="quiet small">${isOngoing ? "As of " : ""}${clock(time)} ${zone()}</span>
  </div>`;
