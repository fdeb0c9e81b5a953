import { L } from "../libraries.js";
import { colour } from "../state/preferences.js";

const TURNS = [-360, 0, 360];

/** Coasts and borders, which lie under the tiles and the graticule. */
export class OutlineLayer {
  #land;
  #borders;

  /** @param {L.Map} map @param {Outline} outline as scripts/outline.js writes it */
  constructor(map, outline) {
    map.createPane("outline").style.zIndex = "140";
    const options = { renderer: L.canvas({ pane: "outline", padding: 0.3 }), interactive: false, weight: 1 };
    const onEachTurn = (/** @type {number[][]} */ lines) =>
      TURNS.flatMap((turn) => lines.map((steps) => pointsOf(steps, turn)));
    this.#land = L.polygon(onEachTurn(outline.land), { ...options, fillOpacity: 1 }).addTo(map);
    this.#borders = L.polyline(onEachTurn(outline.borders), options).addTo(map);
  }

  /** A canvas keeps the colours that it was drawn with. */
  paint() {
    this.#land.setStyle({ color: colour("coast"), fillColor: colour("land") });
    this.#borders.setStyle({ color: colour("coast") });
  }
}

/** @param {number[]} steps east and north by turns, in hundredths of a degree @param {number} turn */
function pointsOf(steps, turn) {
  let [east, north] = [0, 0];
  return Array.from({ length: steps.length / 2 }, (_, index) => {
    east += steps[2 * index];
    north += steps[2 * index + 1];
    return L.latLng(north / 100, east / 100 + turn);
  });
}
