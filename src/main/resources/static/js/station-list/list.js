import { age, HOUR } from "../format/times.js";
import { measure } from "../format/units.js";
import { html, repeat, when } from "../libraries.js";
import { stationLink } from "../state/address.js";
import { KINDS, kindOf } from "./kinds.js";

/** @param {import("./kinds.js").Kind} kind */
const mark = (kind) => html`<span class="mark ${kind}" role="img" aria-label=${KINDS[kind].label}></span>`;

export const legend = () => html`
  <div class="row legend small quiet">
    ${
      /** @type {import("./kinds.js").Kind[]} */ (Object.keys(KINDS))
        .reverse()
        .map((kind) => html`<span>${mark(kind)} ${KINDS[kind].label}</span>`)
    }
  </div>`;

/** @param {Station[]} stations @param {string | undefined} note says what is left out */
export const stationList = (stations, note) => html`
  <ul class="station-list">
    ${when(note, () => html`<li class="cut quiet small">${note}</li>`)}
    ${repeat(
      stations,
      ({ station }) => station,
      (station) => html`
        <li>
          <a href=${stationLink(station.station)}>
            ${mark(kindOf(station))}
            <strong>${station.station}</strong>
            <span class="quiet small">${station.position ? "" : "no position · "}${age(station.lastHeard)}</span>
            <span class="detail quiet small">${detailOf(station)}</span>
          </a>
        </li>`,
    )}
  </ul>`;

/**
 * The newest readings. If the station has long been heard without them, they have their own age.
 * @param {Station} station
 */
function detailOf({ latest = [], hasReadings, lastHeard, comment, status }) {
  const sensors = latest.filter(({ key }) => /^a\d|\./.test(key));
  if (!hasReadings || sensors.length === 0) {
    return comment ?? status;
  }
  const newest = sensors.reduce((one, other) => (Date.parse(other.time) > Date.parse(one.time) ? other : one)).time;
  const isNear = (/** @type {string} */ time, /** @type {string} */ to) => Date.parse(to) - Date.parse(time) <= HOUR;
  const texts = sensors
    .filter(({ time }) => isNear(time, newest))
    .map((each) => measure(each, each.value).join(" ").trim());
  return `${isNear(newest, lastHeard) ? "" : `${age(newest)}: `}${texts.join(" · ")}`;
}
