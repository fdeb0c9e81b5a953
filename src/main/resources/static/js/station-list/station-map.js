import { counted } from "../format/numbers.js";
import { L, render } from "../libraries.js";
import { BaseMap } from "../map/base-map.js";
import { textElement } from "../map/text-element.js";
import { go, stationLink } from "../state/address.js";
import { appearance } from "../state/preferences.js";
import { memoized } from "../state/redraw.js";
import { stationList } from "./list.js";
import { StationLayer } from "./station-layer.js";

const MOST_OFFERED = 20;
const INHABITED = L.latLngBounds([-45, -150], [65, 160]);

/** The map of the station list. A click opens a station, or offers those that share its spot. */
export class StationMap {
  #base = new BaseMap("Map of the stations", { worldCopyJump: true, minZoom: 1 });
  #map = this.#base.leaflet;
  #layer = new StationLayer(this.#map);
  element = this.#base.element;
  /** @type {Station[]} */
  inView = [];
  /** The area that was last asked for. @type {L.LatLngBounds | undefined} */
  #area;

  constructor() {
    const tooltip = L.tooltip({ direction: "top", offset: [0, -6] });
    this.#layer.addTo(this.#map);
    this.#map.on("mousemove", ({ containerPoint, latlng }) => {
      const [first, ...others] = this.#layer.at(containerPoint);
      this.element.classList.toggle("pointing", Boolean(first));
      if (first) {
        const text = others.length ? `${first.station} and ${others.length} more` : first.station;
        tooltip.setLatLng(latlng).setContent(textElement(text)).addTo(this.#map);
      } else {
        tooltip.remove();
      }
    });
    this.#map.on("mouseout popupopen", () => tooltip.remove());
    this.#map.on("click", ({ containerPoint, latlng }) => this.#choose(this.#layer.at(containerPoint), latlng));
  }

  /**
   * Returns whether the map is on the screen.
   * @param {Station[]} stations @param {boolean} areAll whether there are no others
   */
  show(stations, areAll) {
    if (!this.#base.update()) {
      return false;
    }
    const placed = this.#placed(stations);
    this.#fitOnce(areAll && placed.length > 0);
    this.inView = this.#paint(placed, this.#map.getBounds().toBBoxString(), appearance());
    return true;
  }

  /**
   * A box around the view, which stays while the view is inside it. For the whole world there is none.
   * @param {boolean} wasCut whether the last box had too many stations, so that a smaller one would help
   */
  area(wasCut) {
    const view = this.#map.getBounds();
    if (wasCut || !this.#area?.contains(view)) {
      const around = view.pad(0.25);
      this.#area = around.getEast() - around.getWest() >= 360 ? L.latLngBounds([-90, -1e4], [90, 1e4]) : around;
    }
    const [west, east] = [this.#area.getWest(), this.#area.getEast()];
    const edges = [west, Math.max(this.#area.getSouth(), -90), east, Math.min(this.#area.getNorth(), 90)];
    return east - west >= 360 ? undefined : edges.map((edge) => edge.toFixed(5)).join();
  }

  close() {
    this.#base.close();
  }

  /** @type {Station[]} */
  #stations = [];

  #placed = memoized((/** @type {Station[]} */ stations) => {
    this.#stations = stations.filter(({ position }) => position);
    this.#layer.replace(this.#stations);
    return this.#stations;
  });

  /** The map goes to the stations when the first of them are known, and does not follow those that come later. */
  #fitOnce = memoized((/** @type {boolean} */ toStations) => {
    const places = this.#stations.map(({ position }) => L.latLng(position?.latitude ?? 0, position?.longitude ?? 0));
    const bounds = toStations ? L.latLngBounds(places) : INHABITED;
    const padding = L.point(50, 50).multiplyBy(Number(toStations));
    if (!this.#base.isChosen) {
      this.#base.place(() => this.#map.fitBounds(bounds, { maxZoom: 10, padding, animate: false }));
    }
  });

  #paint = memoized((/** @type {unknown[]} */ ..._whatItDependsOn) => this.#layer.repaint());

  /** @param {Station[]} stations nearest first @param {L.LatLng} at */
  #choose(stations, at) {
    if (stations.length === 1) {
      go(stationLink(stations[0].station));
    } else if (stations.length > 1) {
      const content = document.createElement("div");
      const more = stations.length - MOST_OFFERED;
      const note = more > 0 ? `Zoom in for ${counted(more, "other")}.` : undefined;
      render(stationList(stations.slice(0, MOST_OFFERED), note), content);
      const maxHeight = Math.min(280, this.#map.getSize().y - 90);
      this.#map.openPopup(L.popup({ minWidth: 220, maxWidth: 260, maxHeight }).setLatLng(at).setContent(content));
    }
  }
}
