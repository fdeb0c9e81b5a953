import { stationLink } from "../api.js";
import { el, fill } from "../dom.js";
import { telemetryFacts, textFacts, weatherFacts } from "../facts.js";
import { age } from "../format.js";
import { kindOf, mark } from "./kinds.js";

export const MOST_LISTED = 100;

/** @param {HTMLElement} list @param {Station[]} stations */
export function showStations(list, stations) {
  const focused = list.contains(document.activeElement) && document.activeElement?.getAttribute("href");
  fill(list, ...stations.slice(0, MOST_LISTED).map(item));
  [...list.querySelectorAll("a")].find((link) => link.getAttribute("href") === focused)?.focus({ preventScroll: true });
}

/** @param {Station} station */
function item(station) {
  const readings = [
    ...telemetryFacts(station.telemetry),
    ...textFacts(station.readings),
    ...weatherFacts(station.weather),
  ]
    .filter(([, value]) => value)
    .map((fact) => fact.join(" ").trim());
  return el(
    "li",
    {},
    el(
      "a",
      { href: stationLink(station.station) },
      mark(kindOf(station)),
      el("strong", {}, station.station),
      el("span", { className: "quiet small" }, age(station.lastHeard)),
      el("span", { className: "detail quiet small" }, readings.join(" · ") || station.comment || station.status),
    ),
  );
}
