import { stationPath, url } from "../api.js";
import { div, el, factList } from "../dom.js";
import {
  ANALOG_CHANNELS,
  age,
  channelName,
  counted,
  movementFacts,
  number,
  place,
  readingFacts,
  utc,
  weatherFacts,
} from "../format.js";

/**
 * The station's name and state, and the links that download the range on show.
 * @param {Station} station @param {Definitions} definitions @param {HTMLElement} live @param {{from?: string, to?: string}} range
 */
export function title(station, definitions, live, range) {
  /** @param {string} route @param {string} format */
  const download = (route, format) =>
    el(
      "a",
      { className: "button", href: url(stationPath(station.station) + route, { ...range, format }) },
      format.toUpperCase(),
    );
  const heard = age(station.lastHeard);
  const state = [
    station.killed && "Killed",
    `Last heard ${utc(station.lastHeard)} UTC${station.lastHeard.startsWith(heard) ? "" : ` (${heard})`}`,
    station.position && place(station.position),
  ];
  const texts = new Set([definitions.project, station.comment, station.status].filter(Boolean));
  return [
    el(
      "header",
      {},
      div("row", el("h1", {}, station.station), live),
      el("p", { id: "comment" }, [...texts].join(" · ")),
      el("p", { className: "quiet small" }, state.filter(Boolean).join(" · ")),
    ),
    el(
      "nav",
      { className: "row", ariaLabel: "Downloads" },
      station.telemetry && download("/telemetry", "csv"),
      station.position && download("/track", "gpx"),
      station.position && download("/track", "kml"),
    ),
  ];
}

/** @param {Station} station @param {Definitions} definitions */
export function latestReadings({ telemetry, position, weather, totals }, definitions) {
  const share = totals && number(Math.floor(totals.heardShare * 1000 + 1e-6) / 10);
  const tiles = factList("tiles", [
    ...readingFacts(telemetry),
    ...movementFacts(position),
    ...weatherFacts(weather),
    ["Packets heard", share, "%"],
  ]);
  const flags = shownBits(definitions, telemetry?.bits ? [telemetry.bits] : []).map((bit) => {
    const set = telemetry?.bits?.[bit] === senseOf(definitions, bit);
    const state = set ? definitions.units?.[ANALOG_CHANNELS + bit] || "set" : "off";
    return el(
      "span",
      { className: set ? "flag set" : "flag" },
      `${channelName(definitions, ANALOG_CHANNELS + bit)}: ${state}`,
    );
  });
  const link =
    totals &&
    [
      counted(totals.samples, "sample"),
      `${number(totals.missed)} missed`,
      `${number(totals.late)} late`,
      counted(totals.restarts, "restart"),
    ].join(" · ");
  return [tiles, link && div("flags row spread", div("row", ...flags), el("span", { className: "quiet small" }, link))];
}

/** @param {Definitions} definitions @param {number} bit */
export const senseOf = (definitions, bit) => definitions.bitSense?.[bit] ?? "1";

/** The bits that were sent and that have a name or were ever 1. @param {Definitions} definitions @param {string[]} sent */
export const shownBits = (definitions, sent) =>
  [...(sent[0] ?? "")]
    .map((_, bit) => bit)
    .filter((bit) => definitions.names?.[ANALOG_CHANNELS + bit] || sent.some((bits) => bits[bit] === "1"));
