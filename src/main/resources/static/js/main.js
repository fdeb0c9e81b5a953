import { el, message } from "./dom.js";

import { preferenceButtons } from "./preferences.js";

// Every view is a plain link, so the address bar holds all state, and Back and sharing just work.
/** @type {Record<string, () => Promise<{show: (main: HTMLElement, query: URLSearchParams) => void | Promise<void>}>>} */
const VIEWS = {
  stations: () => import("./stations/view.js"),
  station: () => import("./station/view.js"),
  decode: () => import("./tools/decode.js"),
  encode: () => import("./tools/encode.js"),
  import: () => import("./tools/import.js"),
};

const query = new URLSearchParams(location.search);
const asked = query.get("station") ? "station" : (query.get("view") ?? "");
const view = Object.hasOwn(VIEWS, asked) ? asked : "stations";
const main = /** @type {HTMLElement} */ (document.querySelector("main"));

document
  .querySelector(`nav [data-view="${view === "station" ? "stations" : view}"]`)
  ?.setAttribute("aria-current", "page");
document.querySelector(".preferences")?.append(...preferenceButtons());
document.title = `${query.get("station") || view[0].toUpperCase() + view.slice(1)} · aprs-telemetry`;
try {
  await (await VIEWS[view]()).show(main, query);
} catch (failure) {
  main.replaceChildren(
    el("div", { className: "page" }, el("p", { className: "notice", role: "alert" }, message(failure))),
  );
}
