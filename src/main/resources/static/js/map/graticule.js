import { L } from "../libraries.js";
import { textElement } from "./text-element.js";

const STEPS = [0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 90];
const LINE_SPACING_PX = 90;

/** Lines of latitude and longitude, under the tiles. @param {L.Map} map */
export function addGraticule(map) {
  map.createPane("graticule").style.zIndex = "150";
  const group = L.layerGroup().addTo(map);
  map.on("moveend", () => drawGraticule(map, group));
}

/** @param {L.Map} map @param {L.LayerGroup} group */
function drawGraticule(map, group) {
  const view = map.getBounds();
  const around = view.pad(1);
  const degreesPerPixel = (view.getEast() - view.getWest()) / map.getSize().x;
  const step = STEPS.find((degrees) => degrees / degreesPerPixel >= LINE_SPACING_PX) ?? 90;
  /** @param {L.LatLngTuple[]} ends @param {L.LatLngTuple} at @param {number} degrees @param {string} sides */
  function addLine(ends, at, degrees, sides) {
    const size = Number(Math.abs(degrees).toFixed(4));
    const text = `${size}°${size % 180 === 0 ? "" : sides[degrees < 0 ? 1 : 0]}`;
    const icon = L.divIcon({
      className: "degrees",
      html: textElement(text),
      iconAnchor: sides === "NS" ? [56, 16] : [-4, -2],
    });
    group.addLayer(L.polyline(ends, { className: "graticule", weight: 1, interactive: false, pane: "graticule" }));
    group.addLayer(L.marker(at, { icon, interactive: false, keyboard: false, pane: "graticule" }));
  }
  group.clearLayers();
  if (!(degreesPerPixel > 0)) {
    return;
  }
  for (let line = Math.ceil(around.getWest() / step); line * step <= around.getEast(); line++) {
    const east = line * step;
    addLine(
      [
        [-85, east],
        [85, east],
      ],
      [Math.min(view.getNorth(), 85), east],
      L.Util.wrapNum(east, [-180, 180], true),
      "EW",
    );
  }
  for (
    let line = Math.ceil(Math.max(around.getSouth(), -85) / step);
    line * step <= Math.min(around.getNorth(), 85);
    line++
  ) {
    const north = line * step;
    addLine(
      [
        [north, around.getWest()],
        [north, around.getEast()],
      ],
      [north, view.getEast()],
      north,
      "NS",
    );
  }
}
