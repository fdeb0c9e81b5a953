import { html, L, when } from "../../libraries.js";
import { BaseMap } from "../../map/base-map.js";
import { textElement } from "../../map/text-element.js";
import { setFragment } from "../../state/address.js";
import { appearance, colour } from "../../state/preferences.js";
import { memoized } from "../../state/redraw.js";
import { button } from "../../widgets/forms.js";
import { milestonesOf } from "../flight/phase.js";
import { lapsOf, placeAt, trackPoints } from "./laps.js";

/** @typedef {import("./laps.js").TrackPoint} TrackPoint */
/** @typedef {import("../selection.js").Range} Range */

const COLOURS = 5;

/** More lines than this hide the track. */
const MOST_RECEIVERS = 12;

/** Labels that are nearer to each other than this would overlap. */
const [LABEL_WIDTH_PX, LABEL_HEIGHT_PX] = [60, 16];

/** @param {{latitude: number, longitude: number}} place */
const at = ({ latitude, longitude }) => L.latLng(latitude, longitude);

/** @param {L.LatLngExpression} place @param {string} className @param {number} radius */
const dot = (place, className, radius = 4) =>
  L.circleMarker(place, { className, radius, weight: 2, fillOpacity: 1, interactive: false });

/** @param {Range} range @param {{time: string}} waypoint */
const isIn = ({ from, to }, { time }) =>
  (!from || Date.parse(from) <= Date.parse(time)) && (!to || Date.parse(time) <= Date.parse(to));

/** A station's track, its flight and its receivers, with a marker that follows the charts' cursor. */
export class TrackMap {
  // On a phone, one finger scrolls the page, and two move the map.
  #base = new BaseMap("Map of the track", { scrollWheelZoom: false, dragging: !L.Browser.mobile, zoomSnap: 0.25 });
  #map = this.#base.leaflet;
  #track = L.layerGroup().addTo(this.#map);
  #marks = L.layerGroup().addTo(this.#map);
  #cursor = dot([0, 0], "track-cursor", 7);
  /** What the map was last fitted to. */
  #fitted = "";

  /**
   * @param {import("../station-data.js").StationData} data @param {Receiver[] | undefined} receivers
   * @param {number | undefined} cursorTime
   */
  show({ history, flightList, flight, carrier }, receivers, cursorTime) {
    if (!history.answer || !history.answered || !this.#base.update()) {
      return;
    }
    const points = this.#points(history.answer.track, flightList.answer);
    const { range, choice } = history.answered;
    const landing = flight && isIn(range, flight.latest) ? flight.predictedLanding : undefined;
    const end = this.#end(points, carrier?.position);
    this.#fit(points, end, landing, `${choice} ${this.#map.getSize()}`);
    this.#drawTrack(points, appearance());
    // The station's latest position is no part of a past range.
    const marked = points.length || !range.to ? end : undefined;
    this.#drawMarks(points, marked, this.#milestones(flight, range), landing, receivers, this.#map.getZoom());
    const pointed = cursorTime === undefined ? undefined : placeAt(points, cursorTime);
    if (pointed) {
      this.#cursor.setLatLng(pointed).addTo(this.#map).bringToFront();
    } else {
      this.#cursor.remove();
    }
  }

  view() {
    return html`
      <div class="track-map card">
        ${this.#base.element} ${when(this.#base.isChosen, () => button("Fit the track", () => setFragment("")))}
      </div>`;
  }

  close() {
    this.#base.close();
  }

  #points = memoized((/** @type {Track} */ track, /** @type {{flights: Flight[]} | undefined} */ list) =>
    trackPoints(track, list?.flights.map(({ launch, latest }) => [launch.time, latest.time]) ?? []),
  );

  #milestones = memoized((/** @type {Flight | undefined} */ flight, /** @type {Range} */ range) =>
    (flight ? milestonesOf(flight) : []).filter(({ waypoint }) => isIn(range, waypoint)).reverse(),
  );

  #end = memoized((/** @type {TrackPoint[]} */ points, /** @type {Position | undefined} */ position) => {
    const last = points.findLast(({ isWild }) => !isWild);
    return last ? L.latLng(last.place) : position && at(position);
  });

  /**
   * Until the user moves the map, it shows the whole track. It moves only when the station or its landing leaves the view.
   * @param {TrackPoint[]} points @param {L.LatLng | undefined} end @param {Flight["predictedLanding"]} landing
   * @param {string} subject what is shown, a change of which fits the map afresh
   */
  #fit(points, end, landing, subject) {
    if (this.#base.isChosen || !end) {
      this.#fitted = "";
      return;
    }
    const wanted = (landing ? at(landing).toBounds(2000 * landing.radiusKm) : L.latLngBounds([])).extend(end);
    if (subject !== this.#fitted || !this.#map.getBounds().contains(wanted)) {
      const all = L.latLngBounds(points.filter(({ isWild }) => !isWild).map(({ place }) => place)).extend(wanted);
      this.#base.place(() => this.#map.fitBounds(all, { padding: [36, 36], maxZoom: 14, animate: false }));
      this.#fitted = subject;
    }
  }

  /** Nobody knows which way a station went while it was not heard, so those legs are drawn apart. */
  #drawTrack = memoized((/** @type {TrackPoint[]} */ points, /** @type {string} */ _appearance) => {
    this.#track.clearLayers();
    lapsOf(points).forEach(({ heard, unheard }, lap) => {
      const style = { color: colour(`c${lap % COLOURS}`), interactive: false };
      L.polyline(heard, { ...style, className: "track", weight: 2.5 })
        .addTo(this.#track)
        .bringToBack();
      L.polyline(unheard, { ...style, className: "unheard", weight: 1, opacity: 0.45, dashArray: "2 5" })
        .addTo(this.#track)
        .bringToBack();
    });
  });

  #drawMarks = memoized(
    /**
     * @param {TrackPoint[]} points @param {L.LatLng | undefined} end @param {ReturnType<typeof milestonesOf>} milestones
     * @param {Flight["predictedLanding"]} landing @param {Receiver[] | undefined} receivers @param {number} _zoom
     */
    (points, end, milestones, landing, receivers, _zoom) => {
      /** @type {L.Point[]} */
      const taken = [];
      /** @param {L.LatLng} place @param {string} className @param {string} text */
      const mark = (place, className, text) => {
        const marker = dot(place, className).addTo(this.#marks);
        const point = this.#map.project(place);
        if (
          !taken.some(({ x, y }) => Math.abs(x - point.x) < LABEL_WIDTH_PX && Math.abs(y - point.y) < LABEL_HEIGHT_PX)
        ) {
          taken.push(point);
          marker.bindTooltip(textElement(text), { permanent: true, direction: "top", className: "map-label" });
        }
      };
      this.#marks.clearLayers();
      if (landing && end) {
        const style = { className: "prediction", weight: 1.5, interactive: false };
        L.circle(at(landing), { ...style, radius: 1000 * landing.radiusKm }).addTo(this.#marks);
        L.polyline([end, at(landing)], { ...style, dashArray: "4 4" }).addTo(this.#marks);
        mark(at(landing), "milestone", "Predicted");
      }
      for (const { name, waypoint } of milestones) {
        mark(at(waypoint), "milestone", name);
      }
      // A line goes to each receiver from where the station was when that one last heard it.
      for (const { station, position, last } of receivers?.filter((each) => each.position).slice(0, MOST_RECEIVERS) ??
        []) {
        const from = placeAt(points, Date.parse(last) * 1000) ?? end;
        if (position && from) {
          L.polyline([from, at(position)], { className: "reception", weight: 1, interactive: false }).addTo(
            this.#marks,
          );
          mark(at(position), "receiver", station);
        }
      }
      if (end) {
        dot(end, "track-end", 6).addTo(this.#marks);
      }
    },
  );
}
