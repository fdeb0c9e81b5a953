import { colour } from "../dom.js";
import { L } from "../libraries.js";
import { KINDS, kindOf } from "./kinds.js";

/** @typedef {{station: Station, kind: import("./kinds.js").Kind, x: number, y: number}} Pin x and y are pixels at zoom 0 */

const TILE = 256;
const MOST_LABELLED = 250;
const LABEL_PX = 90;
const REACH_PX = 12;

/** Stations drawn on canvas tiles, which stay smooth where 20,000 markers of their own would not. */
export class StationLayer extends L.GridLayer {
  /** @type {Map<string, Pin>} */
  #pins = new Map();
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

  /** @param {string} name */
  station(name) {
    return this.#pins.get(name.toUpperCase())?.station;
  }

  /** Adds, moves or removes a station. It shows at the next repaint. @param {Station} station */
  put(station) {
    if (station.position && !station.killed) {
      const { x, y } = this.#owner.project([station.position.latitude, station.position.longitude], 0);
      this.#pins.set(station.station.toUpperCase(), { station, kind: kindOf(station), x, y });
    } else {
      this.#pins.delete(station.station.toUpperCase());
    }
  }

  /** @param {Station[]} stations */
  replace(stations) {
    this.#pins.clear();
    for (const station of stations) {
      this.put(station);
    }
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
      const reach = (/** @type {Pin} */ { station }) => 14 + 7.5 * station.station.length;
      return (
        Math.abs(other.y - pin.y) * scale < 12 &&
        east < reach(pin) &&
        east > (this.#labelled.has(other) ? -reach(other) : 3)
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

  /** The station nearest to a point of the map's element, if one is within a finger's reach. @param {L.Point} point */
  at(point) {
    const { x, y } = this.#owner.project(this.#owner.containerPointToLatLng(point).wrap(), 0);
    const distance = (/** @type {Pin} */ pin) => Math.hypot(pin.x - x, pin.y - y);
    return this.#near(point, REACH_PX, REACH_PX)
      .sort((one, other) => distance(one) - distance(other))
      .at(0)?.station;
  }

  /** @param {L.Coords} coords */
  createTile(coords) {
    const tile = document.createElement("canvas");
    tile.width = tile.height = TILE * Math.ceil(devicePixelRatio);
    this.#tiles.set(tile, coords);
    this.#paint(tile, coords);
    return tile;
  }

  /** @param {L.Point} point @param {number} across @param {number} down */
  #near(point, across, down) {
    const scale = 2 ** this.#owner.getZoom();
    const { x, y } = this.#owner.containerPointToLayerPoint(point).add(this.#owner.getPixelOrigin()).divideBy(scale);
    const apart = (/** @type {number} */ east) => Math.abs(east - TILE * Math.round(east / TILE));
    return [...this.#pins.values()].filter(
      (pin) => apart(pin.x - x) * scale <= across && Math.abs(pin.y - y) * scale <= down,
    );
  }

  /** @param {HTMLCanvasElement} tile @param {L.Coords} coords */
  #paint(tile, coords) {
    const pen = /** @type {CanvasRenderingContext2D} */ (tile.getContext("2d"));
    const scale = 2 ** coords.z;
    const radius = this.#labelled.size ? 5.5 : Math.min(5.5, 1.8 + coords.z / 2.5);
    /** @type {Record<string, Map<number, [x: number, y: number, pin: Pin]>>} */
    const spots = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, new Map()]));
    for (const pin of this.#pins.values()) {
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
          pen.strokeText(pin.station.station, x + 9, y + 4, LABEL_PX - 10);
          pen.fillText(pin.station.station, x + 9, y + 4, LABEL_PX - 10);
        }
      }
    }
  }
}
