import { button, copyable, div, el, factList, fill } from "../dom.js";
import { clock, place, whole, zone } from "../format.js";
import { measure } from "../units.js";

/** @typedef {{latitude: number, longitude: number}} Spot */

const PHASES = { ascent: "Ascending", float: "Floating", descent: "Descending", landed: "Landed" };
const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const EARTH_KM = 6371;

/** After so long without a packet, a flight is history, and nothing counts up or down. */
const CURRENT_SECONDS = 6 * 3600;

/** @param {Flight} flight */
export const milestonesOf = ({ launch, burst, landing }) =>
  Object.entries({ Launch: launch, Burst: burst, Landing: landing }).flatMap(([name, waypoint]) =>
    waypoint ? [{ name, waypoint }] : [],
  );

/** The state of a flight, as someone in a chase car needs it. */
export class FlightPanel {
  #facts = div("stack");
  #target = div("stack");
  #way = el("span", { id: "way", role: "status" });
  #locate = button("Distance from me", () => this.#watch());
  element = el("section", { className: "card stack", ariaLabel: "Flight", hidden: true }, this.#facts, this.#target);
  /** @type {Flight | undefined} */
  #flight;
  /** @type {number | undefined} */
  #climbMs;
  /** The viewer's place, which stays in this object. @type {Spot | undefined} */
  #viewer;

  constructor() {
    setInterval(() => this.#flight && isCurrent(this.#flight) && this.#showFacts(this.#flight), 1000);
  }

  /** @param {Flight | undefined} flight @param {number | undefined} climbMs */
  show(flight, climbMs) {
    this.#flight = flight;
    this.#climbMs = climbMs;
    this.element.hidden = !flight;
    if (flight) {
      this.#showFacts(flight);
      this.#showTarget(flight);
      this.#showWay();
    }
  }

  /** @param {Flight} flight */
  #showFacts(flight) {
    const { phase, latest, burst, predictedLanding } = flight;
    const current = isCurrent(flight);
    const flying = phase !== "landed";
    const due = predictedLanding && -secondsSince(predictedLanding.time);
    fill(
      this.#facts,
      div(
        "row spread",
        el("h2", { className: `phase ${phase}` }, PHASES[phase]),
        el("span", { className: "quiet small" }, `${flying ? "As of " : ""}${clock(latest.time)} ${zone()}`),
      ),
      factList("tiles", [
        ["Lands in", current && due !== undefined ? (due > 0 ? duration(due) : "down by now") : undefined],
        ["Lands at", !current && predictedLanding ? clock(predictedLanding.time).slice(11, 16) : undefined, zone()],
        ["Last packet", current && flying ? duration(secondsSince(latest.time)) : undefined, "ago"],
        measure("Altitude", flying ? latest.altitudeM : undefined, "m", whole),
        measure("Climb", flying ? this.#climbMs : undefined, "m/s"),
        measure("Burst", burst?.altitudeM, "m", whole),
        measure("Mean ascent", phase === "descent" ? undefined : flight.ascentMs, "m/s"),
        measure("Landing speed", flight.descentMs, "m/s"),
        measure("From launch", flight.distanceKm, "km"),
      ]),
    );
  }

  /** @param {Flight} flight */
  #showTarget({ landing, predictedLanding, latest }) {
    const spot = landing ?? predictedLanding;
    const [, radius, unit] = measure("", predictedLanding?.radiusKm, "km");
    const { latitude, longitude } = spot ?? latest;
    const degrees = `${latitude.toFixed(5)},${longitude.toFixed(5)}`;
    // Only Android opens a geo: link in whichever map is installed.
    const link = /iPhone|iPad|Macintosh/.test(navigator.userAgent)
      ? `https://maps.apple.com/?q=${degrees}`
      : /Android/.test(navigator.userAgent)
        ? `geo:${degrees}?q=${degrees}`
        : `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}&zoom=14`;
    fill(
      this.#target,
      spot && el("h3", { title: place(spot) }, landing ? "It lies at" : `Predicted landing, within ${radius} ${unit}`),
      spot && copyable(degrees),
      div(
        "row",
        spot && el("a", { className: "button", href: link, rel: "noreferrer" }, "Open in a map"),
        this.#locate,
        this.#way,
      ),
    );
  }

  #watch() {
    // Browsers give a place only to pages from this machine or over HTTPS.
    const refuse = (/** @type {string} */ why) =>
      fill(
        this.#way,
        isSecureContext ? `No place: ${why}` : "Your browser gives its place only over HTTPS or on localhost",
      );
    navigator.geolocation.watchPosition(
      ({ coords }) => {
        this.#viewer = coords;
        this.#locate.hidden = true;
        this.#showWay();
      },
      (failure) => refuse(failure.message),
      { enableHighAccuracy: true },
    );
  }

  #showWay() {
    if (this.#viewer && this.#flight) {
      const { landing, predictedLanding, latest } = this.#flight;
      const { km, bearing } = way(this.#viewer, landing ?? predictedLanding ?? latest);
      const [, distance, unit] = measure("", Number(km.toFixed(km < 10 ? 2 : 1)), "km");
      const what = landing || predictedLanding ? "Landing" : "Balloon";
      fill(
        this.#way,
        `${what} ${distance} ${unit} from you, at ${Math.round(bearing)}° (${COMPASS[Math.round(bearing / 45) % 8]})`,
      );
    }
  }
}

/** @param {string} time */
const secondsSince = (time) => (Date.now() - Date.parse(time)) / 1000;

/** @param {Flight} flight */
const isCurrent = ({ latest }) => secondsSince(latest.time) < CURRENT_SECONDS;

/** @param {number} seconds */
function duration(seconds) {
  const all = Math.max(0, Math.floor(seconds));
  const minutes = Math.floor(all / 60);
  return minutes >= 60
    ? `${Math.floor(minutes / 60)} h ${minutes % 60} min`
    : `${minutes}:${String(all % 60).padStart(2, "0")}`;
}

/** The great circle's length and its first bearing. @param {Spot} from @param {Spot} to */
function way(from, to) {
  const [here, there, east] = [from.latitude, to.latitude, to.longitude - from.longitude].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const x = Math.cos(here) * Math.sin(there) - Math.sin(here) * Math.cos(there) * Math.cos(east);
  const y = Math.cos(there) * Math.sin(east);
  const z = Math.sin(here) * Math.sin(there) + Math.cos(here) * Math.cos(there) * Math.cos(east);
  return { km: EARTH_KM * Math.atan2(Math.hypot(x, y), z), bearing: ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360 };
}
