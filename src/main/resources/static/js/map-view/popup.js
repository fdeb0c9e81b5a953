import { equipmentFacts, pathFacts } from "../format/equipment.js";
import { direction, way } from "../format/places.js";
import { age, clock, HOUR, zone } from "../format/times.js";
import { ALTITUDE, measure } from "../format/units.js";
import { html, L, nothing, render, when } from "../libraries.js";
import { fileUrl } from "../service/api.js";
import { amend, param, stationLink } from "../state/address.js";
import { button } from "../widgets/forms.js";
import { factList } from "../widgets/parts.js";
import { symbolOf } from "./symbol.js";

/** @typedef {import("./features.js").Marker} Marker */

const SAME_PLACE_KM = 10;
const MOST_OFFERED = 12;

/** @param {Marker} marker */
export const openPopup = ({ station, owner }) => amend({ popup: station, owner });

const closePopup = () => amend({ popup: "", owner: "" });

/** The popup of the marker that the URL names, and the circle of its antenna's range. */
export class StationPopup {
  #content = Object.assign(document.createElement("div"), { className: "station-popup" });
  #popup = L.popup({ minWidth: 270, maxWidth: 290, offset: [0, -6], closeOnClick: false, autoPan: false });
  #range = L.circle([0, 0], { radius: 1, className: "antenna-range", weight: 1, interactive: false });
  /** What the popup showed when it was last laid out. */
  #text = "";
  /** The marker whose popup has been brought into view with its details. */
  #revealed = "";
  #isFollowingState = false;
  #map;
  #target;

  /** @param {L.Map} map @param {string} [target] where the link to the station opens */
  constructor(map, target) {
    this.#map = map;
    this.#target = target;
    this.#popup.setContent(this.#content).on("remove", () => !this.#isFollowingState && closePopup());
    map.on("click", () => param("popup") && closePopup());
  }

  /** @param {{marker: Marker, at: L.LatLng, neighbours: Marker[], summary?: Station} | undefined} chosen */
  show(chosen) {
    if (!chosen) {
      this.close();
      this.#isFollowingState = false;
      return;
    }
    const { marker, at, neighbours } = chosen;
    const summary = chosen.summary && isAbout(chosen.summary, marker) ? chosen.summary : undefined;
    render(this.#view(marker, neighbours, summary, Boolean(chosen.summary && !summary)), this.#content);
    // Laying it out again would lose the scroll position and a selection.
    const text = `${at} ${this.#content.textContent}`;
    if (text !== this.#text) {
      this.#text = text;
      this.#popup.options.maxHeight = Math.max(110, Math.min(340, this.#map.getSize().y - 130));
      this.#popup.options.autoPan = this.#revealed !== marker.id;
      this.#popup.setLatLng(at).addTo(this.#map).update();
      this.#popup.options.autoPan = false;
      this.#revealed = chosen.summary ? marker.id : "";
    }
    if (summary?.antenna) {
      this.#range
        .setLatLng(at)
        .setRadius(1000 * summary.antenna.rangeKm)
        .addTo(this.#map);
    } else {
      this.#range.remove();
    }
  }

  close() {
    this.#isFollowingState = true;
    this.#text = "";
    this.#popup.remove();
    this.#range.remove();
  }

  /** @param {Marker} marker @param {Marker[]} neighbours @param {Station | undefined} summary @param {boolean} isAnothers */
  #view({ station, symbol, owner, lastHeard, speedKmh, courseDeg, altitudeM }, neighbours, summary, isAnothers) {
    const heard = param("at") ? `${clock(lastHeard)} ${zone()}` : age(lastHeard);
    return html`
      <a href=${fileUrl("") + stationLink(station)} target=${this.#target ?? nothing}><strong>${station}</strong></a>
      <p class="quiet small">${[symbolOf(symbol)?.name, owner && `from ${owner}`, heard].filter(Boolean).join(" · ")}</p>
      ${factList("pairs", [
        measure({ key: "speedKmh", name: "Speed", unit: "km/h" }, speedKmh || undefined),
        ["Course", speedKmh && courseDeg ? direction(courseDeg) : undefined],
        measure({ ...ALTITUDE, name: "Altitude" }, altitudeM),
      ])}
      ${when(summary, (known) => details(known, lastHeard))}
      ${when(isAnothers, () => html`<p class="quiet small">The latest details are of another sender's object of this name.</p>`)}
      ${when(
        neighbours.length,
        () => html`
          <div class="row small">
            <span class="quiet">Also here</span>
            ${neighbours.slice(0, MOST_OFFERED).map((other) => button(other.station, () => openPopup(other)))}
            ${when(neighbours.length > MOST_OFFERED, () => html`<span class="quiet">and ${neighbours.length - MOST_OFFERED} more</span>`)}
          </div>`,
      )}`;
  }
}

/** @param {Station} summary @param {Marker} marker */
const isAbout = ({ owner, position }, marker) =>
  owner === marker.owner || !position || way(position, marker).km < SAME_PLACE_KM;

/** A summary is of the present, which a map of the past must say. @param {Station} summary @param {string} shown */
function details(summary, shown) {
  const { comment, status, path, lastHeard, latest = [] } = summary;
  /** @type {import("../format/units.js").Fact[]} */
  const readings = latest
    .filter(({ key }) => /^a\d|\./.test(key))
    .map((each) => {
      const [label, value, unit] = measure(each, each.value);
      return [label, value, unit, Date.parse(lastHeard) - Date.parse(each.time) > HOUR ? age(each.time) : undefined];
    });
  const isLater = param("at") && Date.parse(lastHeard) - Date.parse(shown) >= 1000;
  return html`
    ${when(isLater, () => html`<p class="old">What follows is its latest, of ${clock(lastHeard)}.</p>`)}
    ${[...new Set([comment, status])].filter(Boolean).map((text) => html`<p>${text}</p>`)}
    ${factList("pairs", [...readings, ...equipmentFacts(summary), ...(path ? pathFacts(path) : [])])}`;
}
