import { counted } from "../format/numbers.js";
import { html, L, render } from "../libraries.js";
import { nearestTurn } from "./features.js";
import { symbolIcon } from "./symbol.js";

/** @typedef {import("./features.js").Marker} Marker */
/** @typedef {import("./features.js").Cluster} Cluster */

const ICON_PX = 26;

/** About the room that a name takes beside its icon. */
const [LETTER_PX, LABEL_PX] = [7.5, 15];

/** Slower than this, a course is only the drift of a GPS. */
const MOVING_KMH = 2;

const SHORT = new Intl.NumberFormat("en", { notation: "compact" });

/** Draws a view. A marker keeps its element from one view to the next, so that a click on it is never lost. */
export class ViewLayer {
  /** @type {Map<string, {pin: L.Marker, element: HTMLElement, onClick: () => void}>} */
  #pins = new Map();
  #tails = L.layerGroup();
  #map;
  #onMarker;

  /** @param {L.Map} map @param {(marker: Marker) => void} onMarker */
  constructor(map, onMarker) {
    this.#map = map;
    this.#onMarker = onMarker;
    this.#tails.addTo(map);
  }

  /** @param {import("./features.js").View} view */
  draw({ markers, clusters, tails }) {
    const gone = new Set(this.#pins.keys());
    const hasRoom = this.#labelTest([...markers, ...clusters]);
    for (const marker of markers) {
      gone.delete(`marker ${marker.id}`);
      this.#pin(`marker ${marker.id}`, marker, markerView(marker, hasRoom(marker)), () => this.#onMarker(marker));
    }
    for (const cluster of clusters) {
      gone.delete(`cluster ${cluster.bbox}`);
      this.#pin(`cluster ${cluster.bbox}`, cluster, clusterView(cluster), () => this.#zoomTo(cluster));
    }
    for (const id of gone) {
      this.#pins.get(id)?.pin.remove();
      this.#pins.delete(id);
    }
    this.#tails.clearLayers();
    for (const { kind, lines } of tails) {
      const shown = lines.map((line) => {
        const [lastLongitude] = line[line.length - 1];
        const shift = nearestTurn(lastLongitude, this.#map.getCenter().lng) - lastLongitude;
        return line.map(([longitude, latitude]) => L.latLng(latitude, longitude + shift));
      });
      this.#tails.addLayer(L.polyline(shown, { className: `tail ${kind}`, weight: 2.5, interactive: false }));
    }
  }

  /** @param {{latitude: number, longitude: number}} spot */
  placeOf({ latitude, longitude }) {
    return L.latLng(latitude, nearestTurn(longitude, this.#map.getCenter().lng));
  }

  /** @param {string} id @param {Marker | Cluster} spot @param {unknown} content @param {() => void} onClick */
  #pin(id, spot, content, onClick) {
    let known = this.#pins.get(id);
    if (!known) {
      const element = document.createElement("div");
      const icon = L.divIcon({ html: element, className: "pin", iconSize: [ICON_PX, ICON_PX] });
      const pin = L.marker(this.placeOf(spot), { icon, keyboard: false, riseOnHover: true });
      known = { pin: pin.on("click", () => this.#pins.get(id)?.onClick()).addTo(this.#map), element, onClick };
    }
    this.#pins.set(id, { ...known, onClick });
    known.pin.setLatLng(this.placeOf(spot));
    render(content, known.element);
  }

  /** A name is written only where it covers no icon. @param {(Marker | Cluster)[]} spots */
  #labelTest(spots) {
    const pointOf = (/** @type {Marker | Cluster} */ spot) => this.#map.project(this.placeOf(spot));
    const points = spots.map(pointOf);
    return (/** @type {Marker} */ marker) => {
      const { x, y } = pointOf(marker);
      const reach = ICON_PX + LETTER_PX * marker.station.length;
      const isInTheWay = (/** @type {L.Point} */ other) =>
        other.x - x > -LABEL_PX && other.x - x < reach && Math.abs(other.y - y) < LABEL_PX;
      return points.filter(isInTheWay).length === 1;
    };
  }

  /** @param {Cluster} cluster */
  #zoomTo({ bbox: [west, south, east, north] }) {
    const corners = [
      this.placeOf({ latitude: south, longitude: west }),
      this.placeOf({ latitude: north, longitude: east }),
    ];
    this.#map.fitBounds(L.latLngBounds(corners), { padding: [30, 30], maxZoom: this.#map.getZoom() + 5 });
  }
}

/** @param {Marker} marker @param {boolean} isLabelled */
const markerView = ({ station, symbol, courseDeg, speedKmh = 0 }, isLabelled) => html`
  ${symbolIcon(symbol, speedKmh >= MOVING_KMH ? courseDeg : undefined)}
  <span class="name ${isLabelled ? "" : "crowded"}">${station}</span>`;

/** @param {Cluster} cluster */
const clusterView = ({ count }) => html`
  <span class="cluster" title=${counted(count, "station")} .style=${`--size:${Math.round(22 + 7 * Math.log10(count))}px`}>
    ${SHORT.format(count)}
  </span>`;
