import { request, url } from "../api.js";
import { alertBox, button, div, el, fill } from "../dom.js";
import { clock } from "../format.js";

import { onPreferences } from "../preferences.js";

const PAGE = 20;

/** The station's receptions, newest first, read once the section is opened. @param {string} path */
export function rawPackets(path) {
  const alert = alertBox();
  const rows = el("tbody");
  /** @type {string | undefined} */
  let next;
  const older = button("Older", () => load(next), { hidden: true });
  const element = el(
    "details",
    { className: "card", id: "packets", ontoggle: () => element.open && load() },
    el("summary", {}, "Raw packets"),
    div("stack", alert.element, el("table", { className: "packets" }, rows), div("row", older)),
  );

  /** @param {string} [cursor] */
  function load(cursor) {
    return alert.attempt(async () => {
      /** @type {PacketPage} */
      const page = await request(url(`${path}/packets`, { order: "desc", limit: PAGE, cursor }));
      next = page.next;
      older.hidden = !next;
      fill(
        rows,
        ...(cursor ? rows.children : []),
        ...page.packets.map(({ receivedAt, raw, error }) =>
          el(
            "tr",
            {},
            el("td", {}, clock(receivedAt)),
            el(
              "td",
              {},
              el(
                "a",
                {
                  className: "mono",
                  href: `?${new URLSearchParams({ view: "decode", packet: raw })}`,
                  title: "Decode this packet",
                },
                raw,
              ),
              error && el("p", { className: "notice small" }, error.message),
            ),
          ),
        ),
      );
    });
  }

  onPreferences(() => element.open && load());

  // Someone who has gone back to older pages is reading them.
  return { element, refresh: () => element.open && rows.children.length <= PAGE && load() };
}
