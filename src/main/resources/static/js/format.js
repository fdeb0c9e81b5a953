import { localTime } from "./preferences.js";

export const ANALOG_CHANNELS = 5;
export const BITS = 8;

const NUMBERS = new Intl.NumberFormat("en", { maximumSignificantDigits: 12 });
const RELATIVE = new Intl.RelativeTimeFormat("en", { style: "narrow" });

/** @param {number | null | undefined} value */
export const number = (value) => (value === null || value === undefined ? undefined : NUMBERS.format(value));

/** @param {number | undefined} value */
export const whole = (value) => number(value === undefined ? value : Math.round(value) + 0);

/** @param {number} count @param {string} thing */
export const counted = (count, thing) => `${number(count)} ${thing}${count === 1 ? "" : "s"}`;

/** A moment as the viewer's clock shows it, in ISO's form. @param {number} milliseconds */
export const shifted = (milliseconds) =>
  new Date(milliseconds - (localTime() ? new Date(milliseconds).getTimezoneOffset() * 60_000 : 0)).toISOString();

/** @param {string} time */
export const clock = (time) => shifted(Date.parse(time)).slice(0, 19).replace("T", " ");

export const zone = () => (localTime() ? "local time" : "UTC");

/** How long ago it was, or the date once that is over a week. @param {string} time */
export function age(time) {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000);
  if (minutes < 60) {
    return minutes < 1 ? "just now" : RELATIVE.format(-minutes, "minute");
  }
  const hours = Math.floor(minutes / 60);
  return hours > 7 * 24
    ? clock(time).slice(0, 10)
    : hours < 48
      ? RELATIVE.format(-hours, "hour")
      : RELATIVE.format(-Math.floor(hours / 24), "day");
}

/** Microseconds since 1970, which a Date cannot hold. Lines without a time are only that far apart. @param {string} time */
export const micros = (time) =>
  Date.parse(`${time.slice(0, 19)}Z`) * 1000 + Math.round(Number(`0${time.slice(19, -1)}`) * 1e6);

/** @param {number} time in microseconds */
export const iso = (time) =>
  `${new Date(Math.floor(time / 1e6) * 1000).toISOString().slice(0, 19)}.${String(Math.floor(time) % 1e6).padStart(6, "0")}Z`.replace(
    ".000000",
    "",
  );

/** The name of an analog channel or, from 5 on, a bit. @param {{names?: string[]}} definitions @param {number} index */
export const channelName = ({ names }, index) =>
  names?.[index] || (index < ANALOG_CHANNELS ? `A${index + 1}` : `B${index - ANALOG_CHANNELS + 1}`);

/** @param {{latitude: number, longitude: number}} position */
export const place = ({ latitude, longitude }) =>
  `${Math.abs(latitude).toFixed(5)}° ${latitude < 0 ? "S" : "N"}, ${Math.abs(longitude).toFixed(5)}° ${longitude < 0 ? "W" : "E"}`;
