import { L } from "../libraries.js";
import { backoff } from "../service/backoff.js";
import { mapSettings, worldOutline } from "../service/settings.js";
import { fragment, setFragment } from "../state/address.js";
import { appearance, usUnits } from "../state/preferences.js";
import { memoized, redraw } from "../state/redraw.js";
import { addGraticule } from "./graticule.js";
import { OutlineLayer } from "./outline.js";
import { textElement } from "./text-element.js";

/** Leaflet fails if its map is removed during this animation. */
const ZOOM_MILLISECONDS = 300;

/**
 * A map with the service's tiles, over coasts, borders and a graticule that show wherever they are missing. Once the user
 * has moved it, its view is in the URL's fragment, and no new data changes it.
 */
export class BaseMap {
  element = Object.assign(document.createElement("div"), { className: "map" });
  leaflet;
  /** The fragment that the map shows. */
  #fragment = "";
  #isPlacing = false;
  #isMoving = false;
  #resizes = new ResizeObserver(() => {
    this.place(() => this.leaflet.invalidateSize());
    redraw();
  });
  /** @type {L.Control.Scale | undefined} */
  #scale;
  #credits = L.control.attribution({ prefix: false });
  #lacksTiles = false;
  /** @type {OutlineLayer | undefined} */
  #outline;

  /** @param {string} label @param {L.MapOptions} options */
  constructor(label, options) {
    this.element.setAttribute("role", "application");
    this.element.setAttribute("aria-label", label);
    this.leaflet = L.map(this.element, {
      maxZoom: 18,
      attributionControl: false,
      trackResize: false,
      fadeAnimation: false,
      ...options,
    }).setView([0, 0], 1);
    addGraticule(this.leaflet);
    this.#credits.addTo(this.leaflet);
    this.leaflet.on("movestart", () => {
      this.#isMoving ||= !this.#isPlacing;
    });
    this.leaflet.on("moveend", () => !this.#isPlacing && this.#remember());
    this.#resizes.observe(this.element);
  }

  /** Whether the view is the user's own. */
  get isChosen() {
    return this.#isMoving || this.#fragment !== "";
  }

  /** Follows the state. Returns false while the map has no size, since nothing can be placed on it then. */
  update() {
    if (this.leaflet.getSize().x === 0) {
      return false;
    }
    this.#showTiles(mapSettings());
    this.#showOutline(this.#lacksTiles ? worldOutline() : undefined, appearance());
    this.#showScale(usUnits());
    const view = fragment();
    if (view !== this.#fragment) {
      const [zoom, north, east] = view.split("/").map(Number);
      this.#fragment = [zoom, north, east].every(Number.isFinite) ? view : "";
      if (this.#fragment) {
        this.place(() => this.leaflet.setView([north, east], zoom, { animate: false }));
      }
    }
    return true;
  }

  /** Moves the map in a way that does not count as the user's choice. @param {() => void} move without animation */
  place(move) {
    this.#isPlacing = true;
    move();
    this.#isPlacing = false;
  }

  close() {
    this.#resizes.disconnect();
    this.#isPlacing = true;
    setTimeout(() => this.leaflet.remove(), ZOOM_MILLISECONDS);
  }

  #remember() {
    const { lat, lng } = this.leaflet.getCenter();
    this.#isMoving = false;
    this.#fragment = `${Number(this.leaflet.getZoom().toFixed(2))}/${lat.toFixed(4)}/${lng.toFixed(4)}`;
    setFragment(this.#fragment);
  }

  #showScale = memoized((/** @type {boolean} */ us) => {
    this.#scale?.remove();
    this.#scale = L.control.scale({ imperial: us, metric: !us }).addTo(this.leaflet);
  });

  #showOutline = memoized((/** @type {Outline | undefined} */ outline, /** @type {string} */ _appearance) => {
    if (outline && !this.#outline) {
      this.#outline = new OutlineLayer(this.leaflet, outline);
      this.#credits.addAttribution(textElement(outline.credit).outerHTML);
    }
    this.#outline?.paint();
  });

  #showTiles = memoized((/** @type {MapSettings | undefined} */ settings) => {
    this.#lacksTiles = settings?.tileUrl === "";
    if (settings?.tileUrl) {
      const { tileUrl, attribution, attributionUrl } = settings;
      const credit = Object.assign(document.createElement("a"), { href: attributionUrl, textContent: attribution });
      this.#credits.addAttribution(credit.outerHTML);
      // OpenStreetMap's servers ask for a referrer.
      L.tileLayer(tileUrl, { className: "map-tiles", referrerPolicy: "strict-origin" })
        .on("tileerror", ({ tile }) => {
          this.#lacksTiles = true;
          retry(tile);
        })
        .addTo(this.leaflet);
    }
  });
}

/** Leaflet never asks for a failed tile again. @param {HTMLImageElement} tile */
function retry(tile) {
  const failures = Number(tile.dataset.failures ?? 0) + 1;
  tile.dataset.failures = String(failures);
  setTimeout(() => tile.isConnected && tile.setAttribute("src", tile.src), backoff(failures));
}
