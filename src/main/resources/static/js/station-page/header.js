import { place } from "../format/places.js";
import { age, clock, DAY, date, zone } from "../format/times.js";
import { html, when } from "../libraries.js";
import { queryString, url } from "../service/api.js";

/**
 * The station's name and state, and the links that download the range on show.
 * @param {import("./station-data.js").StationData} data @param {Station} carrier @param {unknown} badge
 */
export function header(data, carrier, badge) {
  const { lastHeard, position, positionTime, status, statusTime } = carrier;
  const main = data.trackers.answer?.[0].summary;
  /** @param {string | undefined} text @param {string | undefined} time */
  const dated = (text, time) =>
    text && time && Date.parse(lastHeard) - Date.parse(time) > DAY ? `${text} (${date(time)})` : text;
  const heard = age(lastHeard) === date(lastHeard) ? "" : ` (${age(lastHeard)})`;
  const state = [
    carrier.killed && "Killed",
    `Last heard ${main === carrier ? "" : `through ${carrier.station}, `}${clock(lastHeard)} ${zone()}${heard}`,
    position && dated(place(position), positionTime),
  ];
  const texts = new Set([data.definitions.answer?.project, carrier.comment, dated(status, statusTime)].filter(Boolean));
  /** @param {string} route @param {string} format */
  const download = (route, format) => {
    const query = { from: data.range?.from, to: data.range?.to, with: data.with, format };
    return html`<a class="button" href=${url(data.path + route, query)}>${format.toUpperCase()}</a>`;
  };
  return html`
    <div class="row spread">
      <header>
        <div class="row"><h1>${main?.station ?? data.name}</h1>${badge}</div>
        <p id="comment">${[...texts].join(" · ")}</p>
        <p class="quiet small">${state.filter(Boolean).join(" · ")}</p>
      </header>
      <nav class="row" aria-label="Downloads">
        ${when(data.history.answer?.series.channels.length, () => download("/readings", "csv"))}
        ${when(position, () => [download("/track", "gpx"), download("/track", "kml")])}
        ${when(
          carrier.readings,
          () => html`<a class="button" href=${queryString({ view: "encode", from: carrier.station })}>As Base91</a>`,
        )}
      </nav>
    </div>`;
}
