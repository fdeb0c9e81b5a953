import { DAY, MINUTE } from "../../format/times.js";

const PHASES = { ascent: "Ascending", float: "Floating", descent: "Descending", landed: "Landed" };

/** A floater sleeps through the night, so its silence means little before a day has passed. */
const SILENT_AFTER = { ascent: 30 * MINUTE, float: DAY, descent: 30 * MINUTE, landed: Number.POSITIVE_INFINITY };

/** GPS noise on the ground stays under this. */
const CLIMBING_MS = 1.5;
const HIGHEST_PAD_M = 4000;

/** @param {Flight} flight @param {number} silence the milliseconds since its last fix */
export const phaseText = ({ phase }, silence) =>
  silence > SILENT_AFTER[phase] ? `Last heard ${PHASES[phase].toLowerCase()}` : PHASES[phase];

/**
 * The state of a tracker that is in no flight. The service finds one only well above the ground.
 * @param {number | undefined} altitudeM @param {number | undefined} climbMs @param {number} silence in milliseconds
 */
export function padText(altitudeM, climbMs = 0, silence = 0) {
  if (altitudeM === undefined) {
    return "No altitude reported";
  }
  const isAtRest = Math.abs(climbMs) < CLIMBING_MS && altitudeM < HIGHEST_PAD_M;
  const text = climbMs >= CLIMBING_MS ? "Climbing" : isAtRest ? "On the ground" : "In the air";
  return silence > SILENT_AFTER.ascent ? `Last heard ${text.toLowerCase()}` : text;
}

/** @param {Flight} flight */
export const milestonesOf = ({ launch, burst, landing }) =>
  Object.entries({ Launch: launch, Burst: burst, Landing: landing }).flatMap(([name, waypoint]) =>
    waypoint ? [{ name, waypoint }] : [],
  );
