// Makes the coasts and borders that a map shows without tiles, from Natural Earth's countries at 1:50 million.
// Each line is a list of steps east and north, in hundredths of a degree, from 0, 0.
import { readFileSync, writeFileSync } from "node:fs";
import { feature, mesh } from "topojson-client";
import { presimplify, quantile, simplify } from "topojson-simplify";

const SOURCE = new URL("../node_modules/world-atlas/countries-50m.json", import.meta.url);
const TARGET = new URL("../src/main/resources/static/outline.json", import.meta.url);
const SHARE_OF_POINTS = 0.4;
const TURN = 36_000;

const detailed = presimplify(JSON.parse(readFileSync(SOURCE, "utf8")));
const world = simplify(detailed, quantile(detailed, SHARE_OF_POINTS));

/** A line runs on past the antimeridian, so that no step crosses the whole map. */
function steps(line) {
  const points = line.map((point) => point.map((degrees) => Math.round(100 * degrees)));
  return points.flatMap(([east, north], index) => {
    const [lastEast, lastNorth] = points[index - 1] ?? [0, 0];
    const step = [east - lastEast - (index && TURN * Math.round((east - lastEast) / TURN)), north - lastNorth];
    return step[0] || step[1] ? step : [];
  });
}

/** Antarctica's coast goes round the world, and is closed along the map's lower edge. */
function closed(ring) {
  const east = ring.reduce((sum, step, index) => sum + (index > 0 && index % 2 === 0 ? step : 0), 0);
  return east === 0 ? ring : [...ring, 0, -9000 - ring[1], -east, 0];
}

const rings = feature(world, world.objects.land).features.flatMap(({ geometry }) => geometry.coordinates.flat());
const borders = mesh(world, world.objects.countries, (one, other) => one !== other).coordinates;
writeFileSync(
  TARGET,
  `${JSON.stringify({
    credit: "Made with Natural Earth",
    land: rings
      .map(steps)
      .filter((ring) => ring.length >= 8)
      .map(closed),
    borders: borders.map(steps),
  })}\n`,
);
