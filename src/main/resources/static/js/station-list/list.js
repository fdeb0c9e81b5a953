import { age, HOUR } from "../format/times.js";
import { measure } from "../format/units.js";
import { html, repeat, when } from "../libraries.js";
import { symbolIcon } from "../map-view/symbol.js";
import { stationLink } from "../state/address.js";

/** @typedef {{id: string, station: string, lastHeard: string, symbol?: string, detail?: string}} Entry */

/** @param {Station} summary @returns {Entry} */
export const entryOf = (summary) => ({
  ...summary,
  id: summary.station,
  symbol: summary.position?.symbol,
  detail: detailOf(summary),
});

/**
 * @param {Entry[]} entries @param {string | undefined} note says what is left out
 * @param {(time: string) => string} timeText
 */
export const stationList = (entries, note, timeText = age) => html`
  <ul class="station-list">
    ${when(note, () => html`<li class="cut quiet small">${note}</li>`)}
    ${repeat(
      entries,
      ({ id }) => id,
      ({ station, symbol, lastHeard, detail }) => html`
        <li>
          <a href=${stationLink(station)}>
            ${symbol ? symbolIcon(symbol) : html`<span class="symbol none"></span>`}
            <strong>${station}</strong>
            <span class="quiet small">${symbol ? "" : "no position · "}${timeText(lastHeard)}</span>
            <span class="detail quiet small">${detail}</span>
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
