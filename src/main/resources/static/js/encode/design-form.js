import { ANALOG_CHANNELS, BITS } from "../format/telemetry.js";
import { html, when } from "../libraries.js";
import { button, field, input, select } from "../widgets/forms.js";
import { table } from "../widgets/parts.js";
import { fieldsOf, KINDS, kindOf, NEW_BIT, NEW_CHANNEL } from "./design.js";

/** @typedef {import("./design.js").DesignForm} DesignForm */
/** @typedef {import("./design.js").Row} Row */

/** The first step: what the station measures. @param {DesignForm} form @param {(changes: Partial<DesignForm>) => void} change */
export function designForm(form, change) {
  const part = (/** @type {"station" | "project"} */ name) =>
    input({ name, value: form[name], onInput: (value) => change({ [name]: value }) });
  const channels = editor("channel", form.channels, (changed) => change({ channels: changed }));
  const bits = editor("bit", form.bits, (changed) => change({ bits: changed }));
  const kinds = Object.entries(KINDS).map(([kind, [title]]) => [kind, title]);
  return html`
    <div class="row">${field("Callsign", part("station"))} ${field("Project", part("project"))}</div>
    ${form.channels.map(
      (channel, index) => html`
        <fieldset class="row fields">
          <legend>Channel ${index + 1}</legend>
          ${field("Name", channels.input(index, "name"))} ${field("Unit", channels.input(index, "unit"))}
          ${field("Given by", select(channels.binding(index, "kind", kindOf(channel)), kinds, `channel ${index + 1} kind`))}
          ${fieldsOf(channel).map(({ name, label, value }) => field(label, channels.input(index, name, value)))}
          ${channels.remove(index)}
        </fieldset>`,
    )}
    ${when(form.bits.length, () =>
      table(
        ["Bit", "Name", "Label", "Sense", ""],
        form.bits.map((_, index) => [
          `B${index + 1}`,
          ...Object.keys(NEW_BIT).map((name) => bits.input(index, name)),
          bits.remove(index),
        ]),
      ),
    )}
    <div class="row">${channels.add(NEW_CHANNEL, ANALOG_CHANNELS)} ${bits.add(NEW_BIT, BITS)}</div>`;
}

/** The controls for a list of rows. @param {string} thing @param {Row[]} rows @param {(changed: Row[]) => void} set */
function editor(thing, rows, set) {
  /** @param {number} index @param {string} name @param {string} value */
  const binding = (index, name, value) => ({
    value,
    onInput: (/** @type {string} */ typed) => set(rows.with(index, { ...rows[index], [name]: typed })),
  });
  return {
    binding,
    /** @param {number} index @param {string} name */
    input: (index, name, value = rows[index][name]) =>
      input(binding(index, name, value), { label: `${thing} ${index + 1} ${name}` }),
    /** @param {number} index */
    remove: (index) => button("×", () => set(rows.toSpliced(index, 1)), { label: `Remove ${thing} ${index + 1}` }),
    /** @param {Row} blank @param {number} most */
    add: (blank, most) => button(`Add a ${thing}`, () => set([...rows, blank]), { disabled: rows.length >= most }),
  };
}
