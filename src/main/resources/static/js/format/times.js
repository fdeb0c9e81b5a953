import { millisecondsSince } from "../state/clock.js";
import { localTime } from "../state/preferences.js";

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

/** How far the viewer's chosen zone is ahead of UTC at a moment. @param {number} milliseconds */
export const zoneOffset = (milliseconds) => (localTime() ? -new Date(milliseconds).getTimezoneOffset() * MINUTE : 0);

/** A moment as the viewer's clock shows it, in ISO's form. @param {number} milliseconds */
export const shifted = (milliseconds) => new Date(milliseconds + zoneOffset(milliseconds)).toISOString();

/** @param {string} time */
export const clock = (time) => shifted(Date.parse(time)).slice(0, 19).replace("T", " ");

/** @param {string} time */
export const date = (time) => clock(time).slice(0, 10);

/** The viewer's chosen zone, as the service names zones. */
export const zoneName = () => (localTime() ? Intl.DateTimeFormat().resolvedOptions().timeZone : "UTC");

export const zone = () => (localTime() ? "local time" : "UTC");

/** How long ago it was, or the date once that is over a week. @param {string} time */
export function age(time) {
  const passed = millisecondsSince(time);
  return passed > 7 * DAY || passed < -MINUTE ? date(time) : passed < MINUTE ? "just now" : `${roughly(passed)} ago`;
}

/** @param {number} milliseconds */
export function roughly(milliseconds) {
  /** @type {[string, number]} */
  const [unit, length] =
    milliseconds < MINUTE
      ? ["s", 1000]
      : milliseconds < HOUR
        ? ["min", MINUTE]
        : milliseconds < 2 * DAY
          ? ["h", HOUR]
          : ["days", DAY];
  return `${Math.max(0, Math.floor(milliseconds / length))} ${unit}`;
}

/** A length of time that counts by the second while it is under an hour. @param {number} milliseconds */
export function duration(milliseconds) {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const minutes = Math.floor(seconds / 60);
  return minutes >= 60
    ? `${Math.floor(minutes / 60)} h ${minutes % 60} min`
    : `${minutes}:${String(seconds % 60).padStart(2, "0")}`;
}

/**
 * Microseconds since 1970, which a Date cannot hold. Lines without a time are only that far apart.
 * @param {string} time
 */
export const micros = (time) =>
  Math.floor(Date.parse(time) / 1000) * 1e6 + Math.round(Number(/\.\d+/.exec(time)?.[0] ?? 0) * 1e6);

/** @param {number} time in microseconds */
export function iso(time) {
  const fraction = Math.floor(time) % 1e6;
  const seconds = new Date(Math.floor(time / 1e6) * 1000).toISOString().slice(0, 19);
  return `${seconds}${fraction ? `.${String(fraction).padStart(6, "0")}` : ""}Z`;
}

/**
 * The start of a day on the viewer's clock, in milliseconds.
 * @param {string} day as 2025-03-01 @param {number} daysLater
 */
export function startOfDay(day, daysLater = 0) {
  const moved = new Date(Date.parse(day) + daysLater * DAY).toISOString().slice(0, 10);
  return Date.parse(`${moved}T00:00:00${localTime() ? "" : "Z"}`);
}
