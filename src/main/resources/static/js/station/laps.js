import { micros } from "../format.js";

/** @typedef {[north: number, east: number]} Place */

/**
 * @typedef {object} TrackPoint
 * @property {number} micros
 * @property {Place} place
 * @property {number} eastward the degrees that it has come east since the point before
 * @property {boolean} unheard whether it follows a long silence
 * @property {number} lap how often it has been round the world
 */

const SHORTEST_SILENCE_MICROS = 6 * 3600e6;

/** No balloon goes the long way round in less. */
const LONG_WAY_MICROS = 4 * 86_400e6;

/** A balloon may well be blown back by so many degrees. */
const SETBACK = 30;

/** In this long it goes further than that many degrees, so it has been round. */
const [LAP_MICROS, STANDSTILL] = [20 * 86_400e6, 90];

/** @param {number} degrees */
export const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);

/**
 * A GeoJSON track, whatever its geometry, without the points that cut it at the antimeridian.
 * @param {Track} track @param {boolean} drifts whether it goes with the wind, and so keeps its direction while unheard
 * @returns {TrackPoint[]}
 */
export function trackPoints({ geometry, properties }, drifts) {
  const several = geometry?.type === "MultiLineString";
  const line = geometry?.type === "Point" ? [geometry.coordinates] : (geometry?.coordinates ?? []);
  const lines = /** @type {number[][][]} */ (several ? line : [line]);
  const times = /** @type {string[][]} */ (several ? properties.times : [properties.times]);
  const points = lines.flatMap((places, part) =>
    places
      .map(([east, north], index) => ({
        micros: micros(times[part][index]),
        place: /** @type {Place} */ ([north, east]),
      }))
      .slice(part > 0 ? 1 : 0, part < lines.length - 1 ? -1 : undefined),
  );
  const legs = points.map((point, index) => {
    const before = points[index - 1] ?? point;
    return { pause: point.micros - before.micros, east: wrapped(point.place[1] - before.place[1]) };
  });
  const usual = legs.map(({ pause }) => pause).sort((one, other) => one - other)[legs.length >> 1];
  const wind = Math.sign(legs.reduce((sum, { pause, east }) => sum + (pause < LONG_WAY_MICROS ? east : 0), 0));
  let travelled = 0;
  let lap = 0;
  return points.map((point, index) => {
    const { pause, east } = legs[index];
    const wentRound = pause >= LONG_WAY_MICROS && east * wind < (pause >= LAP_MICROS ? STANDSTILL : -SETBACK);
    const eastward = drifts && wentRound ? east + 360 * wind : east;
    travelled += eastward;
    lap = Math.max(lap, Math.floor(Math.abs(travelled) / 360));
    return { ...point, eastward, unheard: pause > Math.max(SHORTEST_SILENCE_MICROS, 20 * usual), lap };
  });
}

/** For each lap, its lines where it was heard and where it was not, cut at the antimeridian. @param {TrackPoint[]} points */
export function lapsOf(points) {
  /** @type {{heard: Place[][], unheard: Place[][]}[]} */
  const laps = Array.from({ length: (points.at(-1)?.lap ?? 0) + 1 }, () => ({ heard: [], unheard: [] }));
  points.slice(1).forEach(({ place, eastward, unheard, lap }, index) => {
    const lines = laps[lap][unheard ? "unheard" : "heard"];
    const from = points[index].place;
    if (lines.at(-1)?.at(-1) !== from) {
      lines.push([from]);
    }
    const edge = 180 * Math.sign(eastward);
    for (let crossing = edge; edge && (from[1] + eastward) / crossing > 1; crossing += 2 * edge) {
      const north = from[0] + ((place[0] - from[0]) * (crossing - from[1])) / eastward;
      lines.at(-1)?.push([north, edge]);
      lines.push([[north, -edge]]);
    }
    lines.at(-1)?.push(place);
  });
  return laps;
}
