import { el } from "../dom.js";
import { micros } from "../format.js";
import { L } from "../libraries.js";
import { createMap } from "../map.js";

/** @typedef {{time: string, micros: number, place: [number, number]}} TrackPoint */

const SHORTEST_SILENCE_MICROS = 6 * 3600e6;

/** The lines of a GeoJSON track, whatever its geometry. @param {Track} track @returns {TrackPoint[][]} */
export function trackPoints({ geometry, properties }) {
  const several = geometry?.type === "MultiLineString";
  const lines = /** @type {number[][][]} */ (
    !geometry
      ? []
      : several
        ? geometry.coordinates
        : geometry.type === "Point"
          ? [[geometry.coordinates]]
          : [geometry.coordinates]
  );
  const times = /** @type {string[][]} */ (several ? properties.times : [properties.times]);
  return lines.map((line, part) =>
    line.map(([east, north], index) => ({
      time: times[part][index],
      micros: micros(times[part][index]),
      place: [north, east],
    })),
  );
}

/** Nobody knows which way a station went while it was not heard, so those legs are drawn apart. @param {TrackPoint[][]} lines */
function splitAtSilences(lines) {
  const pauses = lines.flatMap((line) => line.slice(1).map((point, index) => point.micros - line[index].micros));
  const longest = Math.max(
    SHORTEST_SILENCE_MICROS,
    20 * (pauses.sort((one, other) => one - other)[pauses.length >> 1] ?? 0),
  );
  /** @type {{heard: TrackPoint["place"][][], unheard: TrackPoint["place"][][]}} */
  const legs = { heard: [], unheard: [] };
  for (const line of lines) {
    line.forEach((point, index) => {
      const silent = index > 0 && point.micros - line[index - 1].micros > longest;
      if (silent) {
        legs.unheard.push([line[index - 1].place, point.place]);
      }
      if (silent || index === 0) {
        legs.heard.push([point.place]);
      }
      legs.heard.at(-1)?.push(point.place);
    });
  }
  return legs;
}

/** A station's track, with a marker that follows the charts' cursor. */
export class TrackMap {
  element = el("div", { className: "map card", role: "application", ariaLabel: "Map of the track" });
  #line = L.polyline([], { className: "track", weight: 2.5, interactive: false });
  #unheard = L.polyline([], { className: "track", weight: 1, opacity: 0.5, dashArray: "2 5", interactive: false });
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

  /** @param {TrackPoint[][]} lines @param {Position | undefined} latest @param {boolean} refit */
  async show(lines, latest, refit) {
    if (!latest) {
      return;
    }
    // On a phone, one finger scrolls the page, and two move the map.
    this.#created ??= createMap(this.element, { scrollWheelZoom: false, dragging: !L.Browser.mobile, zoomSnap: 0.25 });
    const map = await this.#created;
    const wasFollowed = !this.#map || map.getBounds().contains(this.#end.getLatLng());
    this.#points = lines.flat();
    const { heard, unheard } = splitAtSilences(lines);
    this.#line.setLatLngs(heard);
    this.#unheard.setLatLngs(unheard);
    this.#end.setLatLng(this.#points.at(-1)?.place ?? [latest.latitude, latest.longitude]);
    if (
      (refit && this.#points.length > 0) ||
      !this.#map ||
      (wasFollowed && !map.getBounds().contains(this.#end.getLatLng()))
    ) {
      map.invalidateSize().fitBounds(this.#line.getBounds().extend(this.#end.getLatLng()), {
        padding: [28, 28],
        maxZoom: 14,
        animate: false,
      });
    }
    this.#unheard.addTo(map);
    this.#line.addTo(map);
    this.#end.addTo(map);
    this.#map = map;
  }

  /** @param {number | undefined} time in microseconds */
  follow(time) {
    if (time === undefined || !this.#map || this.#points.length === 0) {
      this.#cursor.remove();
      return;
    }
    // Thinning leaves long straight legs, so the marker moves along the leg and does not jump between its ends.
    const after = this.#points.findIndex((point) => point.micros >= time);
    const to = this.#points.at(after) ?? this.#points[0];
    const from = after > 0 ? this.#points[after - 1] : to;
    const share = (time - from.micros) / (to.micros - from.micros) || 0;
    const between = (/** @type {number} */ axis) =>
      from.place[axis] + Math.max(0, Math.min(1, share)) * (to.place[axis] - from.place[axis]);
    this.#cursor.setLatLng([between(0), between(1)]).addTo(this.#map);
  }
}
