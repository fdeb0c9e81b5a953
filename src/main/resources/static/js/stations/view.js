import { request, stationLink, url } from "../api.js";
import { alertBox, div, el, fill } from "../dom.js";
import { number } from "../format.js";
import { L } from "../libraries.js";
import { Live } from "../live.js";
import { createMap } from "../map.js";
import { latestOnly, throttled } from "../pacing.js";
import { onPreferences } from "../preferences.js";
import { KINDS, mark } from "./kinds.js";
import { StationLayer } from "./layer.js";
import { MOST_LISTED, showStations } from "./list.js";
import { welcome } from "./welcome.js";

const MOST_LOADED = 50_000;

/** @param {Station} station */
const measures = ({ telemetry, weather, readings }) => telemetry || weather || readings;

/** @param {HTMLElement} main */
export async function show(main) {
  /** @type {StationPage} */
  const first = await request(url("/stations", { limit: MOST_LISTED }));
  if (first.stations.length === 0) {
    fill(main, welcome());
    // A reload under the token's dialog, or in the middle of an import, would be in the way.
    const reload = throttled(1500, () => document.querySelector("dialog") ?? location.reload());
    await new Live(reload, () => {}).follow({});
    return;
  }
  const element = el("div", { className: "map", role: "application", ariaLabel: "Map of the stations" });
  const sidebar = div("sidebar");
  fill(main, div("stations", sidebar, element));
  const map = await createMap(element, { worldCopyJump: true, minZoom: 1, fadeAnimation: false });
  new StationsView(map, sidebar, first.next ? [] : first.stations).start();
}

class StationsView {
  #search = el("input", {
    type: "search",
    placeholder: "Search by callsign or name",
    ariaLabel: "Search stations",
    autocapitalize: "characters",
    spellcheck: false,
  });
  #withReadings = el("input", { type: "checkbox" });
  #count = el("span", { className: "quiet small", id: "count" });
  #list = el("ul", { className: "station-list" });
  #alert = alertBox();
  #loading = latestOnly();
  #searching = latestOnly();
  #repaintSoon = throttled(1000, () => this.#repaint());
  #live = new Live(
    (event) => this.#hear(event),
    () => this.#load(),
  );
  /** The area whose stations are all here, and which the stream keeps current. @type {L.LatLngBounds | undefined} */
  #loaded;
  /** What the stream has said while an area loads. @type {LiveEvent[] | undefined} */
  #meanwhile;
  #map;
  #layer;
  #few;

  /** @param {L.Map} map @param {HTMLElement} sidebar @param {Station[]} few all stations, when they fit one list */
  constructor(map, sidebar, few) {
    this.#map = map;
    this.#layer = new StationLayer(map);
    this.#few = few;
    const kinds = /** @type {import("./kinds.js").Kind[]} */ (Object.keys(KINDS)).reverse();
    fill(
      sidebar,
      div(
        "stack",
        this.#search,
        div(
          "row spread",
          el("label", { className: "small" }, this.#withReadings, " With readings"),
          this.#count,
          this.#live.element,
        ),
        div("row legend small quiet", ...kinds.map((kind) => el("span", {}, mark(kind), ` ${KINDS[kind].label}`))),
        this.#alert.element,
      ),
      this.#list,
    );
  }

  start() {
    const tooltip = L.tooltip({ direction: "top", offset: [0, -6] });
    this.#search.oninput = throttled(150, () => this.#find());
    this.#withReadings.onchange = () => Promise.all([this.#load(), this.#find()]);
    onPreferences(() => this.#find());
    this.#map.on("moveend", () => this.#moved());
    this.#map.on("mousemove", (event) => {
      const station = this.#layer.at(event.containerPoint);
      this.#map.getContainer().classList.toggle("pointing", Boolean(station));
      return station
        ? tooltip
            .setLatLng(event.latlng)
            .setContent(el("span", {}, station.station))
            .addTo(this.#map)
        : tooltip.remove();
    });
    this.#map.on("click", (event) => {
      const station = this.#layer.at(event.containerPoint);
      return station && location.assign(stationLink(station.station));
    });
    const [zoom, north, east] = location.hash.slice(1).split("/").map(Number);
    const places = this.#few.flatMap(({ position }) =>
      position ? [L.latLng(position.latitude, position.longitude)] : [],
    );
    if ([zoom, north, east].every(Number.isFinite)) {
      this.#map.setView([north, east], zoom);
    } else {
      this.#map.fitBounds(
        L.latLngBounds(
          places.length
            ? places
            : [
                [-45, -150],
                [65, 160],
              ],
        ),
        { maxZoom: 10, padding: places.length ? [50, 50] : [0, 0] },
      );
    }
    this.#layer.addTo(this.#map);
  }

  #moved() {
    const { lat, lng } = this.#map.getCenter();
    history.replaceState(null, "", `#${this.#map.getZoom()}/${lat.toFixed(4)}/${lng.toFixed(4)}`);
    if (this.#loaded) {
      this.#repaint();
    }
    if (!this.#loaded?.contains(this.#map.getBounds())) {
      this.#load();
    }
  }

  /** The stream opens first, so that nothing falls between it and the pages. */
  #load() {
    const signal = this.#loading();
    const around = this.#map.getBounds().pad(0.25);
    const world = around.getEast() - around.getWest() >= 360;
    const area = world ? L.latLngBounds([-90, -1e4], [90, 1e4]) : around;
    const bbox = world
      ? "-180,-90,180,90"
      : [area.getWest(), Math.max(area.getSouth(), -90), area.getEast(), Math.min(area.getNorth(), 90)]
          .map((edge) => edge.toFixed(5))
          .join();
    return this.#alert.attempt(async () => {
      this.#meanwhile = [];
      await this.#live.follow({ bbox });
      /** @type {StationPage} */
      let page = { stations: [] };
      /** @type {Station[]} */
      let stations = [];
      do {
        page = await request(
          url("/stations", {
            bbox,
            limit: 10_000,
            cursor: page.next,
            hasReadings: this.#withReadings.checked || undefined,
          }),
          { signal },
        );
        stations = stations.concat(page.stations);
      } while (page.next && stations.length < MOST_LOADED);
      const heard = this.#meanwhile ?? [];
      this.#meanwhile = undefined;
      this.#layer.replace(stations);
      this.#loaded = page.next ? L.latLngBounds([area.getCenter()]) : area;
      for (const event of heard) {
        this.#hear(event);
      }
      this.#repaint();
    });
  }

  /** @param {LiveEvent} event */
  #hear(event) {
    const known = this.#layer.station(event.station);
    const station = { ...known, ...event, lastHeard: event.receivedAt, killed: event.killed };
    this.#meanwhile?.splice(0, this.#meanwhile.length - MOST_LOADED);
    this.#meanwhile?.push(event);
    if (!event.late && (measures(station) || !this.#withReadings.checked)) {
      this.#layer.put(station);
      this.#repaintSoon();
    }
  }

  #repaint() {
    const visible = this.#layer.repaint();
    if (!this.#search.value.trim()) {
      const unplaced = this.#few.filter(
        (station) =>
          !station.position &&
          !this.#layer.station(station.station) &&
          (measures(station) || !this.#withReadings.checked),
      );
      visible.sort((one, other) => Number(one.lastHeard < other.lastHeard) - Number(one.lastHeard > other.lastHeard));
      showStations(this.#list, visible.concat(unplaced));
      fill(this.#count, `${number(visible.length)} in view`);
    }
  }

  #find() {
    const signal = this.#searching();
    const q = this.#search.value.trim();
    return this.#alert.attempt(async () => {
      if (!q) {
        return this.#repaint();
      }
      /** @type {StationPage} */
      const page = await request(
        url("/stations", { q, limit: MOST_LISTED, hasReadings: this.#withReadings.checked || undefined }),
        { signal },
      );
      showStations(this.#list, page.stations);
      fill(this.#count, `${page.next ? "Over " : ""}${page.stations.length} found`);
    });
  }
}
