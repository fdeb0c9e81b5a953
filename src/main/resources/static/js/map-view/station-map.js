import { L } from "../libraries.js";
import { BaseMap } from "../map/base-map.js";
import { allSymbols } from "../service/settings.js";
import { param } from "../state/address.js";
import { memoized, redraw } from "../state/redraw.js";
import { extentOf, markerOf, viewOf } from "./features.js";
import { openPopup, StationPopup } from "./popup.js";
import { ViewData } from "./view-data.js";
import { ViewLayer } from "./view-layer.js";

/** @typedef {import("./features.js").View} View */

const INHABITED = [-150, -45, 160, 65];
const EMPTY = viewOf([]);

/** Each marker gets about this much of the screen before crowded places become clusters. */
const SQUARE_PX_FOR_A_MARKER = 2000;
const [MIN_MARKERS, MAX_MARKERS] = [100, 800];

/** From here on, zooming would never part the stations of one spot. */
const STREET_ZOOM = 16;

/** Markers nearer than this hide each other, so a popup offers the others. */
const HIDDEN_PX = 10;

/** A live map of what the URL chooses. It draws /map/view, and asks for a station's summary only to fill its popup. */
export class StationMap {
  data = new ViewData();
  #base;
  #map;
  #layer;
  #popup;
  element;
  /** Whether the map has found the stations, or was told where to go. It does not follow those that come later. */
  #isPlaced = false;
  /** The area whose events are followed. It stays while the screen is inside it. @type {L.LatLngBounds | undefined} */
  #followed;
  /** The part of the world on the screen, as it was when the map last stood still. @type {L.LatLngBounds | undefined} */
  #bounds;
  #zoom = 0;

  /** @param {{isEmbedded?: boolean}} options */
  constructor({ isEmbedded = false } = {}) {
    // The wheel belongs to the page around an embedded map.
    this.#base = new BaseMap("Map of the stations", { worldCopyJump: true, minZoom: 1, scrollWheelZoom: !isEmbedded });
    this.#map = this.#base.leaflet;
    this.element = this.#base.element;
    this.#layer = new ViewLayer(this.#map, openPopup);
    this.#popup = new StationPopup(this.#map, isEmbedded ? "_blank" : undefined);
    this.#map.on("moveend", () => {
      this.#bounds = this.#map.getBounds();
      this.#zoom = Math.round(this.#map.getZoom());
      redraw();
    });
  }

  /** What is drawn. @returns {View} */
  get view() {
    return this.data.view.answer ?? EMPTY;
  }

  /** West, south, east and north of what is on the screen. */
  get bbox() {
    return this.#bounds && boxOf(this.#bounds);
  }

  get boxError() {
    const isWrong = param("bbox") && givenBox().length === 0;
    return isWrong ? `bbox is "${param("bbox")}"; it must be west,south,east,north in degrees` : undefined;
  }

  /** @param {boolean} followsAll whether the events of stations that are not on the screen are wanted too */
  update(followsAll) {
    const isShown = this.#base.update();
    if (isShown) {
      this.#place(this.data.extent.answer, this.data.extent.error);
    }
    const isReady = isShown && Boolean(this.#isPlaced || this.data.extent.answer || this.data.extent.error);
    if (this.#bounds && !this.#followed?.contains(this.#bounds)) {
      this.#followed = this.#bounds.pad(0.25);
    }
    const followsWorld = followsAll || !this.#isPlaced || !this.#followed;
    this.data.follow(followsWorld ? undefined : this.#followed && boxOf(this.#followed));
    const { x, y } = this.#map.getSize();
    const fitting = Math.max(MIN_MARKERS, Math.min(MAX_MARKERS, Math.round((x * y) / SQUARE_PX_FOR_A_MARKER)));
    const area = {
      bbox: this.bbox,
      zoom: this.#zoom,
      limit: param("limit") ?? (this.#zoom < STREET_ZOOM ? fitting : MAX_MARKERS),
    };
    this.data.want(isReady ? area : undefined, isShown && !this.#isPlaced);
    if (isShown) {
      this.#draw(this.view, this.#bounds, allSymbols());
      this.#showPopup();
    }
  }

  close() {
    this.#popup.close();
    this.data.live.close();
    this.#base.close();
  }

  #draw = memoized((/** @type {View} */ view, /** @type {unknown[]} */ ..._whatItDependsOn) => this.#layer.draw(view));

  /** The map starts where the user left it, or else at the URL's bbox, or else where the stations are. */
  #place = memoized((/** @type {View | undefined} */ world, /** @type {string | undefined} */ _error) => {
    const given = givenBox();
    const isGiven = given.length > 0;
    if (!this.#isPlaced && !this.#base.isChosen) {
      const found = world?.count ? extentOf(world) : INHABITED;
      const isWide = found[2] - found[0] > 300;
      const [west, south, east, north] = isGiven ? given : isWide ? INHABITED : found;
      const bounds = L.latLngBounds([south, west], [north, east < west ? east + 360 : east]);
      const options = isGiven || isWide ? {} : { maxZoom: 10, padding: L.point(50, 50) };
      this.#base.place(() => this.#map.fitBounds(bounds, { ...options, animate: false }));
    }
    this.#isPlaced ||= isGiven || this.#base.isChosen || Boolean(world?.count);
  });

  #showPopup() {
    const { markers } = this.view;
    const marker = markerOf(this.view, param("popup"), param("owner"));
    const { summary } = this.data;
    summary.want(marker?.station);
    const pointOf = (/** @type {import("./features.js").Marker} */ each) =>
      this.#map.project(this.#layer.placeOf(each));
    this.#popup.show(
      marker && {
        marker,
        at: this.#layer.placeOf(marker),
        neighbours: markers.filter(
          (other) => other !== marker && pointOf(other).distanceTo(pointOf(marker)) < HIDDEN_PX,
        ),
        summary: summary.isAnswered ? summary.answer : undefined,
      },
    );
  }
}

/** The edges of the URL's bbox, or none. */
function givenBox() {
  const edges = (param("bbox") ?? "").split(",").map(Number);
  const [, south, , north] = edges;
  return edges.length === 4 && edges.every(Number.isFinite) && -90 <= south && south <= north && north <= 90
    ? edges
    : [];
}

/** @param {L.LatLngBounds} bounds */
function boxOf(bounds) {
  const isWhole = bounds.getEast() - bounds.getWest() >= 360;
  const [west, east] = isWhole ? [-180, 180] : [bounds.getWest(), bounds.getEast()];
  const edges = [west, Math.max(bounds.getSouth(), -90), east, Math.min(bounds.getNorth(), 90)];
  return edges.map((edge) => Number(edge.toFixed(5))).join();
}
