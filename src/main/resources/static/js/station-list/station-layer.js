import { L } from "../libraries.js";
import { colour } from "../state/preferences.js";
import { KINDS, kindOf } from "./kinds.js";

/** @typedef {{station: Station, kind: import("./kinds.js").Kind, x: number, y: number}} Pin x and y are pixels at zoom 0 */

const TILE = 256;
const MOST_LABELLED = 250;
const LABEL_PX = 90;
const LABEL_GAP_PX = 9;
const LABEL_HEIGHT_PX = 20;
const REACH_PX = 20;

/** How many pixels east of its pin a label ends. @param {Pin} pin */
const labelEnd = ({ station }) => 14 + 7.5 * station.station.length;

/** Stations drawn on canvas tiles, which stay smooth where 20,000 markers of their own would not. */
export class StationLayer extends L.GridLayer {
  /** @type {Pin[]} */
  #pins = [];
  /** Most stations are unchanged from one second to the next. @type {WeakMap<Station, Pin>} */
  #projected = new WeakMap();
  /** @type {Map<HTMLElement, L.Coords>} */
  #tiles = new Map();
  /** @type {Set<Pin>} */
  #labelled = new Set();
  #owner;

  /** @param {L.Map} map */
  constructor(map) {
    super({ zIndex: 2, updateWhenZooming: false, keepBuffer: 1 });
    this.#owner = map;
    this.on("tileunload", (event) => this.#tiles.delete(event.tile));
  }

  /** They show at the next repaint. @param {Station[]} stations which all have a position */
  replace(stations) {
    this.#pins = stations.map((station) => {
      const pin = this.#projected.get(station) ?? this.#project(station);
      this.#projected.set(station, pin);
      return pin;
    });
  }

  /** Draws everything afresh, and returns the stations in view. */
  repaint() {
    const size = this.#owner.getSize();
    const visible = this.#near(size.divideBy(2), size.x / 2, size.y / 2);
    this.#labelled.clear();
    const scale = 2 ** this.#owner.getZoom();
    /** Whether the other pin, or its label, is where this pin's label would go. @param {Pin} pin @param {Pin} other */
    const isInTheWay = (pin, other) => {
      const east = (other.x - pin.x) * scale;
      return (
        Math.abs(other.y - pin.y) * scale < 12 &&
        east < labelEnd(pin) &&
        east > (this.#labelled.has(other) ? -labelEnd(other) : 3)
      );
    };
    for (const pin of visible.length <= MOST_LABELLED ? visible : []) {
      if (!visible.some((other) => isInTheWay(pin, other))) {
        this.#labelled.add(pin);
      }
    }
    for (const [tile, coords] of this.#tiles) {
      this.#paint(/** @type {HTMLCanvasElement} */ (tile), coords);
    }
    return visible.map((pin) => pin.station);
  }

  /**
   * The stations within a finger's reach of a point of the map's element, nearest first, or the one whose label is
   * there.
   * @param {L.Point} point
   */
  at(point) {
    const scale = 2 ** this.#owner.getZoom();
    const { x, y } = this.#owner.project(this.#owner.containerPointToLatLng(point).wrap(), 0);
    const distance = (/** @type {Pin} */ pin) => Math.hypot(pin.x - x, pin.y - y);
    const label = [...this.#labelled].find((pin) => {
      const east = (x - pin.x) * scale;
      return Math.abs(y - pin.y) * scale <= LABEL_HEIGHT_PX / 2 && east >= LABEL_GAP_PX && east <= labelEnd(pin);
    });
    const near = this.#near(point, REACH_PX, REACH_PX).sort((one, other) => distance(one) - distance(other));
    return (label ? [label] : near).map((pin) => pin.station);
  }

  /** @param {L.Coords} coords */
  createTile(coords) {
    const tile = document.createElement("canvas");
    tile.width = tile.height = TILE * Math.ceil(devicePixelRatio);
    this.#tiles.set(tile, coords);
    this.#paint(tile, coords);
    return tile;
  }

  /** @param {Station} station @returns {Pin} */
  #project(station) {
    const { x, y } = this.#owner.project([station.position?.latitude ?? 0, station.position?.longitude ?? 0], 0);
    return { station, kind: kindOf(station), x, y };
  }

  /** @param {L.Point} point @param {number} across @param {number} down */
  #near(point, across, down) {
    const scale = 2 ** this.#owner.getZoom();
    const { x, y } = this.#owner.containerPointToLayerPoint(point).add(this.#owner.getPixelOrigin()).divideBy(scale);
    const apart = (/** @type {number} */ east) => Math.abs(east - TILE * Math.round(east / TILE));
    return this.#pins.filter((pin) => apart(pin.x - x) * scale <= across && Math.abs(pin.y - y) * scale <= down);
  }

  /** @param {HTMLCanvasElement} tile @param {L.Coords} coords */
  #paint(tile, coords) {
    const pen = /** @type {CanvasRenderingContext2D} */ (tile.getContext("2d"));
    const scale = 2 ** coords.z;
    const radius = this.#labelled.size ? 5.5 : Math.min(5.5, 1.8 + coords.z / 2.5);
    /** @type {Record<string, Map<number, [x: number, y: number, pin: Pin]>>} */
    const spots = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, new Map()]));
    for (const pin of this.#pins) {
      const x = pin.x * scale - coords.x * TILE;
      const y = pin.y * scale - coords.y * TILE;
      if (x > -LABEL_PX && x < TILE + REACH_PX && y > -REACH_PX && y < TILE + REACH_PX) {
        // Of pins that would cover each other, one is enough.
        const cell = this.#labelled.has(pin)
          ? -1 - spots[pin.kind].size
          : ((x + LABEL_PX) >> 1) * 1000 + ((y + REACH_PX) >> 1);
        spots[pin.kind].set(cell, [x, y, pin]);
      }
    }
    pen.setTransform(tile.width / TILE, 0, 0, tile.height / TILE, 0, 0);
    pen.clearRect(0, 0, TILE, TILE);
    pen.strokeStyle = colour("sea");
    pen.lineJoin = "round";
    pen.font = "600 11px system-ui, sans-serif";
    for (const [kind, { outline, colour: name }] of Object.entries(KINDS)) {
      pen.fillStyle = colour(name);
      for (const [x, y, pin] of spots[kind].values()) {
        pen.beginPath();
        for (const [east, south] of outline) {
          pen.lineTo(x + east * radius, y + south * radius);
        }
        if (!outline.length) {
          pen.arc(x, y, radius + 1, 0, 2 * Math.PI);
        }
        pen.fill();
        if (this.#labelled.has(pin)) {
          pen.lineWidth = 3;
          pen.strokeText(pin.station.station, x + LABEL_GAP_PX, y + 4, LABEL_PX - 10);
          pen.fillText(pin.station.station, x + LABEL_GAP_PX, y + 4, LABEL_PX - 10);
        }
      }
    }
  }
}
