import { median } from "../format/numbers.js";
import { DAY, HOUR, MINUTE } from "../format/times.js";

/** A value is old once this many of the station's usual pauses have passed. */
const PAUSES = 4;

/** The usual milliseconds between rows, which are newest first. @param {{time: string}[]} rows */
export const paceOf = (rows) =>
  median(rows.slice(1).map(({ time }, index) => Date.parse(rows[index].time) - Date.parse(time)));

/**
 * Whether so many milliseconds are much more than the station's pace.
 * @param {number} passed @param {number | undefined} pace
 */
export const isOverdue = (passed, pace) =>
  passed > (pace === undefined ? HOUR : Math.min(2 * DAY, Math.max(5 * MINUTE, PAUSES * pace)));

/**
 * The tracker that speaks for a payload: the first, unless it has fallen silent while another goes on.
 * @param {Station[]} heard the main tracker first @param {ReadingPage["rows"]} rows the last of them all
 */
export function carrierOf(heard, rows) {
  const newest = Math.max(...heard.map(({ lastHeard }) => Date.parse(lastHeard)));
  return heard.find(({ station, lastHeard }) => {
    const pace = paceOf(rows.filter((row) => row.station === station)) ?? paceOf(rows);
    return !isOverdue(newest - Date.parse(lastHeard), pace);
  });
}

/**
 * The latest value of each channel. The last rows come first, and the summary adds the channels that they lack.
 * @param {Station} summary @param {ReadingPage["rows"]} rows newest first @param {Channel[]} labels those of the rows
 * @returns {LatestReading[]}
 */
export function latestValues(summary, rows, labels) {
  const fromRows = labels.flatMap((label) => {
    const row = rows.find(({ values }) => label.key in values);
    return row ? [{ ...label, key: label.key.split("@")[0], value: row.values[label.key], time: row.time }] : [];
  });
  const isSuperseded = (/** @type {LatestReading} */ reading, /** @type {LatestReading[]} */ by, slack = 0) =>
    by.some(({ key, time }) => key === reading.key && Date.parse(time) + slack > Date.parse(reading.time));
  const fromSummary = summary.latest ?? [];
  return [
    ...fromRows.filter((reading) => !isSuperseded(reading, fromSummary)),
    ...fromSummary.filter((reading) => !isSuperseded(reading, fromRows, 1)),
  ];
}
