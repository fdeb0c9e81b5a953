import { parseNumber } from "../../format/numbers.js";
import { direction, parsePlace, way } from "../../format/places.js";
import { inFormWords } from "../../format/problems.js";
import { age } from "../../format/times.js";
import { ALTITUDE, display, quantity } from "../../format/units.js";
import { html, when } from "../../libraries.js";
import { request, stationPath, unlessUnknown, url } from "../../service/api.js";
import { Action } from "../../state/action.js";
import { amend, param } from "../../state/address.js";
import { Draft } from "../../state/draft.js";
import { redraw } from "../../state/redraw.js";
import { copyable } from "../../widgets/copyable.js";
import { button, field, input, submitted } from "../../widgets/forms.js";

/** @typedef {import("../../format/places.js").Spot} Spot */

const CALLSIGN = /^(?=.*[A-Z])[A-Z0-9-]{1,9}$/i;

/** Where a flight comes down, how far that is from the chase car, and the ground's height there. */
export class LandingSite {
  #data;
  #car;
  #draft = new Draft();
  #setting = new Action();
  /** The browser's own place, which is never sent anywhere. @type {Spot | undefined} */
  #viewer;
  /** @type {number | undefined} */
  #watch;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#car = data.live.loader((/** @type {string} */ name, get) =>
      unlessUnknown(/** @type {Promise<Station>} */ (get(stationPath(name)))),
    );
  }

  update() {
    const near = param("near");
    const name = near && CALLSIGN.test(near) ? near : undefined;
    this.#car.want(name);
    if (name !== this.#data.alsoFollowed?.name) {
      this.#data.alsoFollowed = name ? { name, onEvent: () => this.#car.refresh() } : undefined;
      redraw();
    }
  }

  /** @param {Flight | undefined} flight @param {Spot | undefined} target */
  view(flight, target) {
    const { landing, predictedLanding } = flight ?? {};
    const site = landing ?? predictedLanding;
    const what = site ? "Landing" : "Balloon";
    return html`
      ${when(site, (spot) => {
        const radius = predictedLanding && quantity({ unit: "km" }, predictedLanding.radiusKm);
        return html`
          <h3>${landing ? "It came down at" : `Predicted landing, within ${radius}`}</h3>
          <div class="row">
            ${copyable(degrees(spot))}<a class="button" href=${mapLink(spot)} rel="noreferrer">Open in a map</a>
          </div>`;
      })}
      <p id="way" ?hidden=${!this.#viewer && !param("near")}>${target && this.#wayTo(target, what)}</p>`;
  }

  /** @param {Flight | undefined} flight */
  forms(flight) {
    const predicted = flight?.predictedLanding;
    return html`
      <form class="row fields" @submit=${submitted(() => this.#setting.run(() => this.#setNear()))}>
        ${field("Distance from", input(this.#near, { placeholder: "Call, or lat, lon" }))}
        <button>Measure</button>
        ${when(isSecureContext && this.#watch === undefined, () => button("From me", () => this.#locate()))}
      </form>
      ${when(predicted || param("groundM"), () => this.#groundForm(predicted?.groundM))}`;
  }

  get error() {
    return inFormWords(this.#setting.error, { groundM: "The ground height in metres" });
  }

  close() {
    if (this.#watch !== undefined) {
      navigator.geolocation.clearWatch(this.#watch);
    }
    this.#watch = this.#viewer = undefined;
  }

  get #near() {
    return this.#draft.field("near", param("near"));
  }

  /** @param {number | undefined} assumedM */
  #groundForm(assumedM) {
    const { unit, convert, toMetric } = display(ALTITUDE);
    const given = param("groundM");
    const ground = this.#draft.field(`ground-${unit}`, given && String(Math.round(convert(Number(given)))));
    const label = `Ground height, ${given || assumedM === undefined ? unit : `assumed ${quantity(ALTITUDE, assumedM)}`}`;
    const set = async () => {
      const groundM = ground.value.trim() && toMetric(parseNumber("The ground height", ground.value));
      // A height that the service refuses must not get into the URL, where it would stop the whole panel.
      await request(url(`${this.#data.path}/flights`, { with: this.#data.with, from: this.#data.lastHeard, groundM }));
      amend({ groundM });
      this.#draft.forget({ [ground.name]: ground.value });
    };
    return html`
      <form class="row fields" @submit=${submitted(() => this.#setting.run(set))}>
        ${field(label, input(ground, { placeholder: `At the landing, in ${unit}` }))}
        <button ?disabled=${this.#setting.isBusy}>Set</button>
      </form>`;
  }

  #setNear() {
    const { name, value } = this.#near;
    const near = value.trim();
    if (near && !parsePlace(near) && !CALLSIGN.test(near)) {
      throw new Error(
        `Distance from is "${near}"; it must be a callsign, or degrees north and east such as 45.5, -12.25`,
      );
    }
    this.close();
    amend({ near });
    this.#draft.forget({ [name]: value });
  }

  /** Browsers give a place only to a page from this machine or over HTTPS. */
  #locate() {
    this.#watch = navigator.geolocation.watchPosition(
      ({ coords }) => {
        this.#viewer = coords;
        redraw();
      },
      (failure) => {
        this.close();
        this.#setting.run(() => Promise.reject(new Error(`The browser gave no place: ${failure.message}`)));
      },
      { enableHighAccuracy: true },
    );
    redraw();
  }

  /** @param {Spot} target @param {string} what */
  #wayTo(target, what) {
    const near = param("near") ?? "";
    const car = this.#car.isAnswered ? this.#car.answer : undefined;
    const from = this.#viewer ?? parsePlace(near) ?? car?.position;
    if (!from) {
      return this.#car.isAnswered ? `No position of ${near} has been heard yet` : "";
    }
    const { km, bearing } = way(from, target);
    const origin = this.#viewer
      ? "you"
      : car
        ? `${car.station} (position: ${age(car.positionTime ?? car.lastHeard)})`
        : near;
    const distance = quantity({ unit: "km" }, Number(km.toFixed(km < 10 ? 2 : 1)));
    return `${what} ${distance} from ${origin}, at ${direction(bearing)}`;
  }
}

/** @param {Spot} spot */
const degrees = ({ latitude, longitude }) => `${latitude.toFixed(5)},${longitude.toFixed(5)}`;

/** Only Android opens a geo: link in whichever map is installed. @param {Spot} spot */
function mapLink(spot) {
  if (/iPhone|iPad|Macintosh/.test(navigator.userAgent)) {
    return `https://maps.apple.com/?q=${degrees(spot)}`;
  }
  return /Android/.test(navigator.userAgent)
    ? `geo:${degrees(spot)}?q=${degrees(spot)}`
    : `https://www.openstreetmap.org/?mlat=${spot.latitude}&mlon=${spot.longitude}&zoom=14`;
}
