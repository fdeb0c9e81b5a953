import { html, when } from "../libraries.js";
import { allSymbols } from "../service/settings.js";
import { amend, listParam, param } from "../state/address.js";
import { button, checkbox, inAddress, input, select } from "../widgets/forms.js";
import { isOpen, toggle } from "../widgets/parts.js";

const HOW_FAR_BACK = [
  ["30m", "30 minutes"],
  ["1h", "hour"],
  ["3h", "3 hours"],
  ["12h", "12 hours"],
  ["1d", "day"],
  ["7d", "7 days"],
];

/** The choice of which stations the map shows. @param {unknown} embed */
export function filterBar(embed) {
  const last = param("last") ?? (param("at") ? "1h" : "");
  const options = [
    ...(param("at") ? [] : [["", "Any time"]]),
    ...HOW_FAR_BACK.map(([value, text]) => [value, `Last ${text}`]),
  ];
  const active = listParam("kinds").length + ["stations", "hasReadings"].filter(param).length;
  return html`
    <div class="row controls">
      ${select(
        { ...inAddress("last"), value: last },
        options.some(([value]) => value === last) ? options : [...options, [last, `Last ${last}`]],
        "How far back",
      )}
      ${button(active ? `Filters (${active})` : "Filters", () => toggle("filters"), { pressed: isOpen("filters") })}
      ${embed}
    </div>
    ${when(isOpen("filters"), filters)}`;
}

function filters() {
  const kinds = [...new Set([...(allSymbols()?.values() ?? [])].map(({ kind }) => kind))];
  const chosen = listParam("kinds");
  const choice = (/** @type {string} */ kind) => ({
    value: chosen.includes(kind) ? "true" : "",
    onInput: (/** @type {string} */ value) =>
      amend({ kinds: (value ? [...chosen, kind] : chosen.filter((other) => other !== kind)).join() }),
  });
  const inOrder = kinds.toSorted(
    (one, other) => Number(one === "other") - Number(other === "other") || one.localeCompare(other),
  );
  return html`
    <div class="kinds" role="group" aria-label="Only these kinds">
      ${inOrder.map((kind) => html`<span class=${kind}>${checkbox(choice(kind), kind[0].toUpperCase() + kind.slice(1))}</span>`)}
      ${checkbox(inAddress("hasReadings"), "With readings")}
    </div>
    ${input(inAddress("stations"), { label: "Only these names", placeholder: "Names, such as N0CALL*,N0DIGI" })}`;
}
