// Which charts a series gives, and which curves each has.
import { ANALOG_CHANNELS, senseOf } from "../../format/telemetry.js";
import { ofChannel } from "./timeline.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */
/** @typedef {{station: string, tracker: number, key: string, timeline: Timeline}} Curve one tracker's values */
/** @typedef {{key: string, name: string, sense: number, timeline: Timeline}} Lane one tracker's bit */

/**
 * @typedef {object} Group
 * @property {string} [title]
 * @property {{channel: Channel, curves: Curve[]}[]} lines
 * @property {Lane[]} lanes
 * @property {{channel: Channel, value: number}[]} steady
 */

const BIT = /^b\d/;
const MOVEMENT = /^(altitudeM|speedKmh|climbMs)/;

/** @type {[title: string, keys: RegExp][]} */
const GROUPS = [
  ["Telemetry", /^[ab]\d/],
  ["Weather", /^weather\./],
  ["From its text", /^text\./],
  ["Movement", MOVEMENT],
];

/** With more channels than this they get headings, and one that never changes takes a line instead of a chart. */
const FEW = 5;

/** @param {Series} series @param {Definitions} definitions @param {Timeline} all @returns {Group[]} */
export function groupsOf(series, definitions, all) {
  const many = series.channels.filter(({ key }) => !BIT.test(key)).length > FEW;
  return GROUPS.map(([title, keys]) => {
    const own = series.channels.filter(({ key }) => keys.test(key));
    const numeric = own
      .filter(({ key }) => !BIT.test(key))
      .map((channel) => ({ channel, values: valuesOf(series, channel.key) }));
    const steady = numeric.filter(({ channel, values }) => (many || MOVEMENT.test(channel.key)) && values.size === 1);
    const isShown = (/** @type {Channel} */ { key }) =>
      BIT.test(key) && (definitions.names?.[ANALOG_CHANNELS + bitOf(key)] || valuesOf(series, key).has(1));
    return {
      title: many ? title : undefined,
      lines: numeric
        .filter((each) => !steady.includes(each))
        .map(({ channel }) => ({ channel, curves: curvesOf(series, channel, all) })),
      lanes: own.filter(isShown).flatMap((channel) =>
        curvesOf(series, channel, all).map(({ key, timeline, tracker, station }) => ({
          key,
          timeline,
          name: tracker && key === channel.key ? `${channel.name} of ${station}` : channel.name,
          sense: Number(senseOf(definitions, bitOf(key))),
        })),
      ),
      steady: steady.map(({ channel, values }) => ({ channel, value: [...values][0] })),
    };
  }).filter(({ lines, lanes, steady }) => lines.length + lanes.length + steady.length > 0);
}

/**
 * A key such as a1@N0CALL-12 is one tracker's. A plain one is shared by those that have no such key.
 * @param {Series} series @param {Channel} channel @param {Timeline} all @returns {Curve[]}
 */
function curvesOf(series, channel, all) {
  const key = channel.key.split("@")[0];
  return (series.trackers ?? [series])
    .map((own, tracker) => ({ station: own.station, tracker, key, timeline: ofChannel(all, own, key) }))
    .filter(({ station, timeline }) => {
      const ownKey = `${key}@${station.toUpperCase()}`;
      return (
        timeline.x.length > 0 && (series.channels.some((other) => other.key === ownKey) ? ownKey : key) === channel.key
      );
    });
}

/** @param {string} key */
const bitOf = (key) => Number(key[1]) - 1;

/** @param {Series} series @param {string} key */
const valuesOf = ({ buckets }, key) =>
  new Set(buckets.flatMap(({ min, max }) => (key in min ? [min[key], max[key]] : [])));
