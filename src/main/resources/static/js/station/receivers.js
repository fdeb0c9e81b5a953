import { request, stationLink, url } from "../api.js";
import { alertBox, div, el, fill, table } from "../dom.js";
import { clock, number } from "../format.js";
import { latestOnly } from "../pacing.js";
import { measure } from "../units.js";

/**
 * Who heard the station. While the section is open, they are on the map too.
 * @param {string} path @param {() => import("../api.js").Query} selection @param {(receivers: Receiver[]) => void} onShown
 */
export function receiverTable(path, selection, onShown) {
  const alert = alertBox();
  const body = div("");
  const loading = latestOnly();
  const element = el(
    "details",
    { className: "card", id: "receivers", ontoggle: refresh },
    el("summary", {}, "Receivers"),
    div("stack", alert.element, body),
  );

  function refresh() {
    const signal = loading();
    return alert.attempt(async () => {
      /** @type {{receivers: Receiver[]}} */
      const { receivers } = element.open
        ? await request(url(`${path}/receivers`, selection()), { signal })
        : { receivers: [] };
      onShown(receivers);
      fill(
        body,
        receivers.length
          ? table(["Gateway", "Packets", "Direct", "Farthest", "Best signal", "Last"], receivers.map(row))
          : el("p", { className: "quiet" }, "No gateway heard it on the air."),
      );
    });
  }
  return { element, refresh };
}

/** @param {Receiver} receiver */
function row({ station, packets, direct, position, maxDistanceKm, signal, last }) {
  const [, distance, unit] = measure("", maxDistanceKm, "km");
  const figures = [
    signal?.rssiDbm !== undefined && `${signal.rssiDbm} dBm`,
    signal?.snrDb !== undefined && `SNR ${signal.snrDb} dB`,
  ];
  return [
    position ? el("a", { href: stationLink(station) }, station) : station,
    number(packets),
    number(direct),
    distance && `${distance} ${unit}`,
    figures.filter(Boolean).join(", "),
    clock(last),
  ];
}
