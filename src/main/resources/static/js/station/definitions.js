import { request, url } from "../api.js";
import { alertBox, button, div, el, field, fill, table } from "../dom.js";
import { ANALOG_CHANNELS, BITS, channelName } from "../format.js";
import { withToken } from "../token.js";
import { senseOf } from "./summary.js";

/** A form for the operator's own definitions. @param {string} path @param {() => Channel[]} charted @param {() => void} onChange */
export function definitionEditor(path, charted, onChange) {
  const address = url(`${path}/definitions`);
  const alert = alertBox();
  const body = div("");
  const element = el(
    "details",
    { className: "card", id: "definitions" },
    el("summary", {}, "Definitions"),
    div("stack", body, alert.element),
  );
  const load = async () => fill(body, form(await request(address), charted(), write));
  element.ontoggle = () => element.open && alert.attempt(load);

  /** @param {Definitions | undefined} own none deletes them */
  function write(own) {
    return alert.attempt(async () => {
      await withToken((token) => request(address, { method: own ? "PUT" : "DELETE", body: own, token }));
      await load();
      onChange();
    });
  }
  return element;
}

/** @param {StationDefinitions} current @param {Channel[]} charted @param {(own: Definitions | undefined) => void} write */
function form(current, charted, write) {
  const choices = channelChoices(current.channels ?? {}, charted);
  const slots = [...Array(ANALOG_CHANNELS + BITS).keys()];
  const slot = (/** @type {number} */ index) => channelName({}, index);
  const names = slots.map((index) =>
    el("input", { value: current.names?.[index] ?? "", ariaLabel: `${slot(index)} name` }),
  );
  const units = slots.map((index) =>
    el("input", { value: current.units?.[index] ?? "", ariaLabel: `${slot(index)} unit` }),
  );
  const equations = slots.slice(0, ANALOG_CHANNELS).map((index) =>
    (current.equations?.[index] ?? [0, 1, 0]).map((value, term) =>
      el("input", {
        type: "number",
        step: "any",
        required: true,
        value: String(value),
        ariaLabel: `${slot(index)} ${"abc"[term]}`,
      }),
    ),
  );
  const senses = slots
    .slice(0, BITS)
    .map((bit) =>
      el(
        "select",
        { ariaLabel: `B${bit + 1} sense` },
        ...["1", "0"].map((value) => el("option", { selected: value === senseOf(current, bit) }, value)),
      ),
    );
  const project = el("input", { value: current.project ?? "" });

  const texts = (/** @type {HTMLInputElement[]} */ inputs) =>
    inputs.slice(0, inputs.findLastIndex((input) => input.value.trim()) + 1).map((input) => input.value.trim());
  /** @returns {Record<string, unknown>} */
  const entered = () => ({
    names: texts(names),
    units: texts(units),
    equations: equations.map((terms) => terms.map((input) => input.valueAsNumber)),
    bitSense: senses.map((sense) => sense.value).join(""),
    project: project.value.trim(),
    channels: choices.entered(),
  });
  const before = entered();

  /** Only what was changed becomes the operator's, so the rest still follows the air. @param {Event} event */
  function save(event) {
    event.preventDefault();
    const changed = Object.entries(entered()).filter(
      ([part, value]) => JSON.stringify(value) !== JSON.stringify(before[part]),
    );
    if (changed.length) {
      const own = { ...current.operator, ...Object.fromEntries(changed) };
      write(JSON.stringify(own) === '{"channels":{}}' ? undefined : own);
    }
  }

  return el(
    "form",
    { className: "stack", onsubmit: save },
    el(
      "p",
      { className: "quiet", role: "status" },
      `${current.operator ? "Your own definitions apply." : "These are as heard on air."} A reading is a·v² + b·v + c for the raw value v. What you save applies to the whole history.`,
    ),
    table(
      ["", "Name", "Unit", "a", "b", "c"],
      equations.map((terms, index) => [slot(index), names[index], units[index], ...terms]),
    ),
    table(
      ["", "Name", "Label", "Set when"],
      senses.map((sense, bit) => [`B${bit + 1}`, names[ANALOG_CHANNELS + bit], units[ANALOG_CHANNELS + bit], sense]),
    ),
    choices.element,
    field("Project", project),
    div(
      "row",
      el("button", { className: "primary" }, "Save"),
      current.operator && button("Use those heard on air", () => write(undefined)),
    ),
  );
}

/** A row for each channel besides telemetry, in which it can be named or hidden. @param {ChannelChoices} chosen @param {Channel[]} charted */
function channelChoices(chosen, charted) {
  const keys = new Set([
    ...charted.map(({ key }) => key).filter((key) => !/^[ab]\d$/.test(key)),
    ...Object.keys(chosen),
  ]);
  const rows = [...keys].map((key) => ({
    key,
    name: el("input", {
      value: chosen[key]?.name ?? "",
      placeholder: charted.find((each) => each.key === key)?.name ?? "",
      ariaLabel: `${key} name`,
    }),
    hidden: el("input", { type: "checkbox", checked: Boolean(chosen[key]?.hidden), ariaLabel: `Hide ${key}` }),
  }));
  return {
    element:
      rows.length > 0 &&
      table(
        ["Channel", "Name", "Hide"],
        rows.map(({ key, name, hidden }) => [el("code", {}, key), name, hidden]),
      ),
    entered: () =>
      Object.fromEntries(
        rows
          .filter(({ name, hidden }) => name.value.trim() || hidden.checked)
          .map(({ key, name, hidden }) => [
            key,
            { name: name.value.trim() || undefined, hidden: hidden.checked || undefined },
          ]),
      ),
  };
}
