import { median } from "../../format/numbers.js";
import { micros } from "../../format/times.js";
import { wildFixes } from "./wild-fixes.js";

/** @typedef {[north: number, east: number]} Place */

/**
 * @typedef {object} TrackPoint
 * @property {number} micros
 * @property {Place} place
 * @property {boolean} isWild whether the station cannot have been there
 * @property {number} eastward the degrees that it has come east since the point before
 * @property {"heard" | "unheard" | "none"} leg how it is joined to the point before
 * @property {number} lap how often its flight has been round the world
 */

const SHORTEST_SILENCE_MICROS = 6 * 3600e6;

/** No balloon goes the long way round in less. */
const LONG_WAY_MICROS = 4 * 86_400e6;

/** A balloon may well be blown back by so many degrees. */
const SETBACK = 30;

/** In this long it goes further than that many degrees, so it has been round. */
const [LAP_MICROS, STANDSTILL] = [20 * 86_400e6, 90];

/** @param {number} degrees */
const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);

/**
 * A GeoJSON track, whatever its geometry, without the points that cut it at the antimeridian. Only within a flight does
 * a station go with the wind, and so keep its direction while unheard.
 * @param {Track} track @param {[from: string, to: string][]} flights @returns {TrackPoint[]}
 */
export function trackPoints(track, flights) {
  const points = fixesOf(track);
  const wild = wildFixes(points);
  const spans = flights.map((times) => times.map(micros));
  const legs = points.map((point, index) => {
    const before = points[index - 1] ?? point;
    return {
      pause: point.micros - before.micros,
      east: wrapped(point.place[1] - before.place[1]),
      isWild: wild.has(index) || wild.has(index - 1),
      isAloft: spans.some(([from, to]) => from <= before.micros && point.micros <= to),
    };
  });
  const usual = median(legs.map(({ pause }) => pause)) ?? 0;
  const wind = Math.sign(
    legs.reduce((sum, { pause, east, isAloft }) => sum + (isAloft && pause < LONG_WAY_MICROS ? east : 0), 0),
  );
  let travelled = 0;
  let lap = 0;
  return points.map((point, index) => {
    const { pause, east, isWild, isAloft } = legs[index];
    const wentRound = pause >= LONG_WAY_MICROS && east * wind < (pause >= LAP_MICROS ? STANDSTILL : -SETBACK);
    const eastward = isAloft && wentRound && !isWild ? east + 360 * wind : east;
    travelled = isAloft ? travelled + eastward : 0;
    lap = isAloft ? Math.max(lap, Math.floor(Math.abs(travelled) / 360)) : 0;
    const isBetweenFlights = flights.length > 0 && !isAloft && pause > SHORTEST_SILENCE_MICROS;
    const isUnheard = isWild || pause > Math.max(SHORTEST_SILENCE_MICROS, 20 * usual);
    return {
      ...point,
      isWild: wild.has(index),
      eastward,
      leg: isBetweenFlights ? "none" : isUnheard ? "unheard" : "heard",
      lap,
    };
  });
}

/**
 * For each lap, its lines where it was heard and where it was not, cut at the antimeridian.
 * @param {TrackPoint[]} points
 */
export function lapsOf(points) {
  /** @type {Record<TrackPoint["leg"], Place[][]>[]} */
  const laps = Array.from({ length: Math.max(0, ...points.map(({ lap }) => lap)) + 1 }, () => ({
    heard: [],
    unheard: [],
    none: [],
  }));
  points.slice(1).forEach(({ place, eastward, leg, lap }, index) => {
    const lines = laps[lap][leg];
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

/**
 * Thinning leaves long straight legs, so a place is found along the leg and not at its ends.
 * @param {TrackPoint[]} points @param {number} time @returns {Place | undefined}
 */
export function placeAt(points, time) {
  const after = points.findIndex((point) => point.micros >= time);
  const to = points.at(after);
  if (!to || after <= 0 || to.leg === "none") {
    return to?.place;
  }
  const from = points[after - 1];
  const share = (time - from.micros) / (to.micros - from.micros);
  return [from.place[0] + share * (to.place[0] - from.place[0]), wrapped(from.place[1] + share * to.eastward)];
}

/** @param {Track} track */
function fixesOf({ geometry, properties }) {
  const several = geometry?.type === "MultiLineString";
  const line = geometry?.type === "Point" ? [geometry.coordinates] : (geometry?.coordinates ?? []);
  const lines = /** @type {number[][][]} */ (several ? line : [line]);
  const times = /** @type {string[][]} */ (several ? properties.times : [properties.times]);
  return lines.flatMap((places, part) =>
    places
      .map(([east, north], index) => ({
        micros: micros(times[part][index]),
        place: /** @type {Place} */ ([north, east]),
      }))
      .slice(part > 0 ? 1 : 0, part < lines.length - 1 ? -1 : undefined),
  );
}
