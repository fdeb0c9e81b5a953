// Which flight and which range of time the URL stands for.
import { way } from "../format/places.js";
import { DAY, HOUR, iso, MINUTE, micros } from "../format/times.js";

/** @typedef {{flight?: string, from?: string, to?: string, last?: string, at?: string}} Choice the URL's parameters */

/**
 * A range without an end follows new packets.
 * @typedef {{from?: string, to?: string, isExact?: boolean}} Range isExact makes the charts span it, and not just the data
 */

/** The ranges that end at the station's last packet. @type {Record<string, number>} */
export const LAST = { hour: HOUR, day: DAY, week: 7 * DAY, month: 31 * DAY, year: 366 * DAY };

/** @type {Record<string, number>} */
const UNITS = { m: MINUTE, h: HOUR, d: DAY };

/** The milliseconds of one of those ranges, or of one such as 36h. Any other text gives 0. @param {string} last */
export function lengthOf(last) {
  const [, count, unit] = /^(\d{1,6})([mhd])$/.exec(last) ?? [];
  return Object.hasOwn(LAST, last) ? LAST[last] : Number(count) * UNITS[unit] || 0;
}

/** A flight's range includes the time on the pad and the recovery. */
const MARGIN = 3 * HOUR;

/** A tracker that is heard this long after a flight has moved on, unless it still lies where it came down. */
const LAUNCH_DAY = 12 * HOUR;
const LANDING_SITE_KM = 2;

/** A car on a mountain road or a wandering GPS does not climb this fast twice running. */
const LAUNCH_MS = 2;

/** As the parameter "flight", this stands for the time since the last one. */
export const NO_FLIGHT = "none";

/**
 * @param {Choice} choice @param {Flight[]} flights oldest first @param {Flight | undefined} current
 * @returns {Flight | undefined}
 */
export function chosenFlight({ flight, from, to, at }, flights, current) {
  if (at) {
    return flights.at(-1);
  }
  if (flight) {
    // A late packet can move a launch a little.
    const apart = (/** @type {Flight} */ { launch }) => Math.abs(Date.parse(launch.time) - Date.parse(flight));
    return flights.filter((each) => apart(each) < MARGIN).toSorted((one, other) => apart(one) - apart(other))[0];
  }
  const inRange = flights.findLast(
    ({ launch, latest }) =>
      to && Date.parse(launch.time) <= Date.parse(to) && !(Date.parse(latest.time) < Date.parse(from ?? "")),
  );
  return inRange ?? current;
}

/**
 * The last flight, unless the trackers have since been heard on another day at another place, or are climbing again.
 * @param {Flight[]} flights @param {Station[]} trackers @param {ReadingPage["rows"]} rows the last ones, newest first
 */
export function currentFlight(flights, trackers, rows) {
  const last = flights.at(-1);
  if (!last || trackers.some((tracker) => hasMovedOn(tracker, last))) {
    return undefined;
  }
  const climbs = rows
    .filter(({ time, values }) => "climbMs" in values && Date.parse(time) > Date.parse(last.latest.time))
    .slice(0, 2);
  const isDown = last.phase === "landed" || last.phase === "descent";
  return isDown && climbs.length === 2 && climbs.every(({ values }) => values.climbMs >= LAUNCH_MS) ? undefined : last;
}

/** @param {Station} tracker @param {Flight} flight */
function hasMovedOn({ position, positionTime }, { phase, latest, landing, predictedLanding }) {
  if (!position || !positionTime || Date.parse(positionTime) - Date.parse(latest.time) <= LAUNCH_DAY) {
    return false;
  }
  // A floater may send positions without an altitude for weeks, and those are no part of its flight.
  if (phase === "float") {
    return position.altitudeM !== undefined && position.altitudeM < latest.altitudeM / 2;
  }
  return way(landing ?? predictedLanding ?? latest, position).km >= LANDING_SITE_KM;
}

/**
 * @param {Choice} choice @param {string} lastHeard
 * @param {{flights: Flight[], flight: Flight | undefined, current: Flight | undefined}} all the chosen and the current one
 * @returns {Range}
 */
export function rangeOf({ from, to, last, at }, lastHeard, { flights, flight, current }) {
  if (from || to) {
    return { from, to: to ?? at, isExact: true };
  }
  const length = lengthOf(last ?? "");
  if (length) {
    return { from: toTheMinute(Date.parse(lastHeard) - length), isExact: true };
  }
  if (last || flights.length === 0) {
    return { to: at };
  }
  if (!flight) {
    const afterLast = Date.parse(flights[flights.length - 1].latest.time) + MINUTE;
    return { from: toTheMinute(Math.max(afterLast, Date.parse(lastHeard) - LAUNCH_DAY)) };
  }
  const index = flights.indexOf(flight);
  const [before, after] = [flights[index - 1]?.latest.time, flights[index + 1]?.launch.time];
  const start = Math.max(Date.parse(flight.launch.time) - MARGIN, before ? Date.parse(before) + 1000 : 0);
  const end = Math.min(
    Date.parse(flight.latest.time) + MARGIN,
    after ? Date.parse(after) - 1000 : Number.POSITIVE_INFINITY,
  );
  return { from: iso(1000 * start), to: at ?? (flight === current ? undefined : iso(1000 * end)) };
}

/**
 * The range after a step of the chart's buttons. One that reaches the last packet has no end, so it stays live.
 * @param {[from: number, to: number]} shown in microseconds @param {boolean} isLive @param {string} lastHeard
 * @param {number} shift in widths of the range @param {number} factor by which the range grows
 */
export function moved([from, to], isLive, lastHeard, shift, factor) {
  const width = Math.max(2, (to - from) * factor);
  const wanted = isLive && shift === 0 ? to : (from + to) / 2 + shift * (to - from) + width / 2;
  const end = Math.min(wanted, Math.max(to, micros(lastHeard)));
  const reachesNow = (isLive && shift >= 0) || end >= micros(lastHeard);
  return {
    from: iso(Math.max(0, Math.round(end - width))),
    to: reachesNow ? undefined : iso(Math.max(0, Math.round(end))),
  };
}

/** A range that moved with every packet would be a new question each time. @param {number} milliseconds */
const toTheMinute = (milliseconds) => iso(Math.max(0, Math.floor(milliseconds / MINUTE) * MINUTE * 1000));
