import { queryString, stationPath, url } from "../api.js";
import { div, el, factList } from "../dom.js";
import { movementFacts, telemetryFacts, textFacts, weatherFacts } from "../facts.js";
import { ANALOG_CHANNELS, age, channelName, clock, counted, number, place, zone } from "../format.js";

/** Readings that a station has not sent for so long are no longer its latest state. */
const OUTDATED_MILLISECONDS = 86_400_000;

/**
 * The station's name and state, and the links that download the range on show.
 * @param {Station} station @param {Definitions} definitions @param {HTMLElement} live @param {import("../api.js").Query} range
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
    `Last heard ${clock(station.lastHeard)} ${zone()}${clock(station.lastHeard).startsWith(heard) ? "" : ` (${heard})`}`,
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
      (station.telemetry || station.readings || station.weather) && download("/readings", "csv"),
      station.position && download("/track", "gpx"),
      station.position && download("/track", "kml"),
      station.readings &&
        el("a", { className: "button", href: queryString({ view: "encode", from: station.station }) }, "As Base91"),
    ),
  ];
}

/** @param {Station} station @param {Definitions} definitions */
export function latestReadings(
  { telemetry, readings, readingsTime, lastHeard, position, weather, totals },
  definitions,
) {
  const outdated = Date.parse(lastHeard) - Date.parse(readingsTime ?? lastHeard) > OUTDATED_MILLISECONDS;
  const share = totals && number(Math.floor(totals.heardShare * 1000 + 1e-6) / 10);
  const tiles = factList("tiles", [
    ...telemetryFacts(telemetry, definitions.channels),
    ...textFacts(outdated ? {} : readings, definitions.channels),
    ...movementFacts(position),
    ...weatherFacts(weather, definitions.channels),
    ["Packets heard", share, "%"],
  ]);
  const flags = shownBits(definitions, telemetry?.bits ?? "").map((bit) => {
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

/** The bits that have a name or are 1. @param {Definitions} definitions @param {string} sent */
const shownBits = (definitions, sent) =>
  [...sent].flatMap((digit, bit) =>
    (definitions.names?.[ANALOG_CHANNELS + bit] || digit === "1") && !definitions.channels?.[`b${bit + 1}`]?.hidden
      ? [bit]
      : [],
  );
