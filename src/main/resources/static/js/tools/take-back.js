import { request, stationPath, url } from "../api.js";
import { alertBox, div, el, field, fill } from "../dom.js";
import { withToken } from "../token.js";

/** A form that deletes the packets of some stations in a range of time. An import's summary can fill it in. */
export function takeBackForm() {
  const alert = alertBox();
  const done = el("p", { role: "status" });
  const stations = el("textarea", { rows: 3, required: true, spellcheck: false });
  const from = el("input", { required: true, placeholder: "2025-03-01T10:00:00Z", spellcheck: false });
  const to = el("input", { required: true, placeholder: "2025-03-01T14:00:00Z", spellcheck: false });

  async function takeBack() {
    const names = stations.value.split("\n").filter((name) => name.trim());
    const range = { from: from.value.trim(), to: to.value.trim() };
    fill(done);
    for (const [index, name] of names.entries()) {
      await withToken((token) => request(url(`${stationPath(name)}/packets`, range), { method: "DELETE", token }));
      // After a failure, the form holds what is still to do.
      stations.value = names.slice(index + 1).join("\n");
    }
    fill(done, `Deleted the packets of ${names.length === 1 ? names[0] : `${names.length} stations`} in that time.`);
  }

  const form = el(
    "form",
    {
      className: "stack",
      onsubmit: (event) => {
        event.preventDefault();
        alert.attempt(takeBack);
      },
    },
    el(
      "p",
      { className: "quiet" },
      "This deletes for good all that these stations were heard to send in this time, whichever log or feed it came from.",
    ),
    field("Stations, one on each line", stations),
    div("row", field("First arrival", from), field("Last arrival", to)),
    div("row", el("button", {}, "Delete these packets")),
    alert.element,
    done,
  );
  const element = el("details", { id: "take-back" }, el("summary", {}, "Take back a wrong import"), form);

  /** @param {IngestResult} result */
  function offer(result) {
    stations.value = result.stations.join("\n");
    from.value = result.from ?? "";
    to.value = result.to ?? "";
    fill(done);
    element.open = true;
    element.scrollIntoView({ block: "nearest" });
  }

  return { element, offer };
}
