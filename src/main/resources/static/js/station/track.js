import { colour, el, fill } from "../dom.js";
import { L } from "../libraries.js";
import { createMap } from "../map.js";
import { milestonesOf } from "./flight.js";
import { lapsOf, wrapped } from "./laps.js";

/** @typedef {import("./laps.js").TrackPoint} TrackPoint */

const COLOURS = 5;

/** More lines than this hide the track. */
const MOST_RECEIVERS = 12;

/** @param {{latitude: number, longitude: number}} place */
const at = ({ latitude, longitude }) => L.latLng(latitude, longitude);

/** @param {L.LatLng} place @param {string} className @param {string} text @param {L.Direction} direction */
const labelled = (place, className, text, direction) =>
  L.circleMarker(place, { className, radius: 4, weight: 2, fillOpacity: 1, interactive: false }).bindTooltip(
    el("span", {}, text),
    { permanent: true, direction, className: "map-label" },
  );

/** A station's track, its flights and its receivers, with a marker that follows the charts' cursor. */
export class TrackMap {
  element = el("div", { className: "map card", role: "application", ariaLabel: "Map of the track" });
  #drawn = L.layerGroup();
  #receivers = L.layerGroup();
  #legend = el("div", { className: "laps small" });
  #end = L.circleMarker([0, 0], { className: "track-end", radius: 6, weight: 2, fillOpacity: 1, interactive: false });
  #cursor = L.circleMarker([0, 0], {
    className: "track-cursor",
    radius: 7,
    weight: 2,
    fillOpacity: 1,
    interactive: false,
  });
  /** @type {TrackPoint[]} */
  #points = [];
  /** @type {Promise<L.Map> | undefined} */
  #created;
  /** @type {L.Map | undefined} */
  #map;

  /** @param {TrackPoint[]} points @param {Position | undefined} latest @param {Flight[]} flights @param {boolean} refit */
  async show(points, latest, flights, refit) {
    if (!latest) {
      return;
    }
    // On a phone, one finger scrolls the page, and two move the map.
    this.#created ??= createMap(this.element, { scrollWheelZoom: false, dragging: !L.Browser.mobile, zoomSnap: 0.25 });
    const map = await this.#created;
    const wasFollowed = !this.#map || map.getBounds().contains(this.#end.getLatLng());
    this.#points = points;
    this.#end.setLatLng(points.at(-1)?.place ?? at(latest));
    const landing = flights.at(-1)?.predictedLanding;
    const wanted = landing ? at(landing).toBounds(2000 * landing.radiusKm) : L.latLngBounds([]);
    wanted.extend(this.#end.getLatLng());
    if ((refit && points.length > 0) || !this.#map || (wasFollowed && !map.getBounds().contains(wanted))) {
      const all = L.latLngBounds(points.map(({ place }) => place)).extend(wanted);
      map.invalidateSize().fitBounds(all, { padding: [36, 36], maxZoom: 14, animate: false });
    }
    this.#drawn.clearLayers();
    this.#drawLaps();
    this.#drawFlights(flights);
    this.#receivers.addTo(map);
    this.#drawn.addTo(map);
    this.#end.addTo(map).bringToFront();
    this.element.append(this.#legend);
    this.#map = map;
  }

  /** A line to each, from where the station was when that one last heard it. @param {Receiver[]} receivers */
  showReceivers(receivers) {
    this.#receivers.clearLayers();
    for (const { station, position, last } of receivers.filter((each) => each.position).slice(0, MOST_RECEIVERS)) {
      const from = this.#placeAt(Date.parse(last) * 1000) ?? this.#end.getLatLng();
      if (position) {
        this.#receivers.addLayer(
          L.polyline([from, at(position)], { className: "reception", weight: 1, interactive: false }),
        );
        this.#receivers.addLayer(labelled(at(position), "receiver", station, "bottom"));
      }
    }
  }

  /** @param {number | undefined} time in microseconds */
  follow(time) {
    const place = time === undefined ? undefined : this.#placeAt(time);
    if (place && this.#map) {
      this.#cursor.setLatLng(place).addTo(this.#map);
    } else {
      this.#cursor.remove();
    }
  }

  /** Nobody knows which way a station went while it was not heard, so those legs are drawn apart. */
  #drawLaps() {
    const laps = lapsOf(this.#points);
    const colourOf = (/** @type {number} */ lap) => colour(`c${lap % COLOURS}`);
    laps.forEach(({ heard, unheard }, lap) => {
      const style = { color: colourOf(lap), className: "track", interactive: false };
      this.#drawn.addLayer(L.polyline(heard, { ...style, weight: 2.5 }));
      this.#drawn.addLayer(L.polyline(unheard, { ...style, weight: 1, opacity: 0.45, dashArray: "2 5" }));
    });
    const names = laps.map((_, lap) => {
      const name = el("span", {}, `Lap ${lap + 1}`);
      name.style.color = colourOf(lap);
      return name;
    });
    fill(this.#legend, ...names).hidden = laps.length < 2;
  }

  /** @param {Flight[]} flights */
  #drawFlights(flights) {
    for (const { name, waypoint } of flights.flatMap(milestonesOf)) {
      this.#drawn.addLayer(labelled(at(waypoint), "milestone", name, "top"));
    }
    const landing = flights.at(-1)?.predictedLanding;
    if (landing) {
      const style = { className: "prediction", weight: 1.5, interactive: false };
      this.#drawn.addLayer(L.circle(at(landing), { ...style, radius: 1000 * landing.radiusKm }));
      this.#drawn.addLayer(L.polyline([this.#end.getLatLng(), at(landing)], { ...style, dashArray: "4 4" }));
      this.#drawn.addLayer(labelled(at(landing), "milestone", "Predicted", "bottom"));
    }
  }

  /** Thinning leaves long straight legs, so a place is found along the leg and not at its ends. @param {number} time */
  #placeAt(time) {
    const after = this.#points.findIndex((point) => point.micros >= time);
    const to = this.#points.at(after);
    if (!to || after <= 0) {
      return to && L.latLng(to.place);
    }
    const from = this.#points[after - 1];
    const share = (time - from.micros) / (to.micros - from.micros);
    return L.latLng(
      from.place[0] + share * (to.place[0] - from.place[0]),
      wrapped(from.place[1] + share * to.eastward),
    );
  }
}
