import { stationLink, upload } from "../api.js";
import { alertBox, button, copyable, div, el, heading } from "../dom.js";
import { withToken } from "../token.js";

/** Imports the example flight and goes to it. */
export async function openExample() {
  const log = await (await fetch("examples/flight.log")).blob();
  const { stations } = await withToken((token) => upload(log, {}, token, () => {}));
  location.assign(stationLink(stations[0]));
}

/** What an empty database shows. */
export function welcome() {
  const alert = alertBox();
  /** @param {string} title @param {string} text @param {...Node} action */
  const way = (title, text, ...action) =>
    el(
      "section",
      { className: "card stack" },
      el("div", {}, el("h2", {}, title), el("p", { className: "quiet" }, text)),
      ...action,
    );
  return div(
    "page",
    heading("No stations yet", "There are three ways to get packets in."),
    alert.element,
    way(
      "See the example flight",
      "A balloon to 31 km and back, with late packets, copies and a counter wrap.",
      div(
        "row",
        button("Load the example flight", () => alert.attempt(openExample), { className: "primary" }),
      ),
    ),
    way(
      "Import a log",
      "From aprs.fi, Dire Wolf, aprx, Xastir, a TNC or a spreadsheet, as it is.",
      div("row", el("a", { className: "button", href: "?view=import" }, "Choose a file")),
      copyable(
        `curl -H "Authorization: Bearer $(cat data/api-token)" --data-binary @flight.log ${new URL("api/v1/packets", location.href)}`,
      ),
    ),
    way(
      "Listen live",
      "Start the service with an APRS-IS server, or with a KISS modem such as Dire Wolf.",
      copyable("--aprs.is.host=rotate.aprs2.net --aprs.is.callsign=N0CALL --aprs.is.filter=r/45.5/12.25/300"),
      copyable("--aprs.kiss.host=localhost"),
    ),
  );
}
