import { stationLink, upload } from "../api.js";
import { alertBox, button, div, el, factList, field, fill, heading, message, table } from "../dom.js";
import { number } from "../format.js";
import { openExample } from "../stations/welcome.js";
import { withToken } from "../token.js";
import { takeBackForm } from "./take-back.js";

/** @param {HTMLElement} main */
export function show(main) {
  const alert = alertBox();
  const results = el("div", { className: "stack", ariaLive: "polite" });
  const zones = el(
    "datalist",
    { id: "zones" },
    ...Intl.supportedValuesOf("timeZone").map((value) => el("option", { value })),
  );
  const timezone = el("input", { placeholder: "UTC", spellcheck: false });
  const date = el("input", { type: "date" });
  const takeBack = takeBackForm();
  const dateOrder = el(
    "select",
    {},
    ...[
      ["", "As the file shows"],
      ["dmy", "Day first"],
      ["mdy", "Month first"],
    ].map(([value, text]) => el("option", { value }, text)),
  );
  const chooser = el("input", {
    type: "file",
    multiple: true,
    ariaLabel: "Log files",
    onchange: () => importAll([...(chooser.files ?? [])]),
  });
  const drop = div(
    "drop",
    el("strong", {}, "Drop a log here, or choose one"),
    el(
      "span",
      { className: "quiet" },
      "aprs.fi, Dire Wolf, aprx, Xastir, TNC captures, CSV or bare packets, gzipped or not",
    ),
    chooser,
  );
  timezone.setAttribute("list", zones.id);

  // A file that is dropped beside the box would otherwise replace the page.
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, (event) => {
      event.preventDefault();
      drop.classList.toggle("over", type === "dragover");
      importAll(type === "drop" ? [...(event.dataTransfer?.files ?? [])] : []);
    });
  }

  /** @param {File[]} files */
  async function importAll(files) {
    chooser.value = "";
    for (const file of files) {
      const title = el("h2", {}, file.name);
      const progress = el("progress", { value: 0, ariaLabel: `Importing ${file.name}` });
      const card = el("section", { className: "card stack" }, title, progress);
      results.prepend(card);
      try {
        const query = { timezone: timezone.value.trim(), dateOrder: dateOrder.value, date: date.value };
        // Once all is sent, the bar shows that the last of it is still being stored.
        const result = await withToken((token) =>
          upload(file, query, token, (share) =>
            share < 1 ? progress.setAttribute("value", String(share)) : progress.removeAttribute("value"),
          ),
        );
        const offer = button("Take back…", () => takeBack.offer(result), { className: "small" });
        fill(card, title, ...summary(result), result.packets > 0 && div("row", offer));
      } catch (failure) {
        fill(card, title, el("p", { className: "notice", role: "alert" }, message(failure)));
      }
    }
  }

  fill(
    main,
    div(
      "page",
      heading("Import", "Logs may come in any order and overlap. Importing a timestamped log twice changes nothing."),
      drop,
      div(
        "row",
        field("Time zone, if the log leaves it open", timezone),
        field("Date order, for dates such as 01/02/2025", dateOrder),
        field("First day, for a log without dates or times", date),
        zones,
      ),
      results,
      takeBack.element,
      alert.element,
      div(
        "row",
        el("span", { className: "quiet" }, "No log at hand?"),
        button("Load the example flight", () => alert.attempt(openExample)),
      ),
    ),
  );
}

/** @param {IngestResult} result */
function summary({ packets, samples, duplicates, rejected, errors, warnings, stations }) {
  return [
    factList("tiles", [
      ["Packets", number(packets)],
      ["New samples", number(samples)],
      ["Duplicates", number(duplicates)],
      ["Lines that failed", number(rejected)],
    ]),
    ...warnings.map((warning) => el("p", { className: "notice" }, `${warning.message} (${warning.code})`)),
    rejected > 0 &&
      el(
        "details",
        { open: rejected <= 10 || packets === 0 },
        el(
          "summary",
          {},
          rejected > errors.length ? `The first ${errors.length} lines that failed` : "The lines that failed",
        ),
        table(
          ["Line", "Cause"],
          errors.map((error) => [number(error.line), `${error.message} (${error.code})`]),
        ),
      ),
    stations.length > 0 && el("h3", {}, stations.length < 100 ? "Stations" : "The first 100 stations"),
    stations.length > 0 &&
      div("row", ...stations.map((name) => el("a", { className: "button small", href: stationLink(name) }, name))),
  ];
}
