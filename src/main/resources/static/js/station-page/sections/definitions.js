import { inFormWords } from "../../format/problems.js";
import { ANALOG_CHANNELS, BITS, slot } from "../../format/telemetry.js";
import { html, when } from "../../libraries.js";
import { request, unlessUnknown, url } from "../../service/api.js";
import { allChannels } from "../../service/settings.js";
import { withToken } from "../../service/token.js";
import { Action } from "../../state/action.js";
import { Draft } from "../../state/draft.js";
import { ask } from "../../widgets/dialog.js";
import { button, checkbox, field, input, select, submitted } from "../../widgets/forms.js";
import { notice, quiet, section, table } from "../../widgets/parts.js";
import { cellText, withEdits } from "./definition-edits.js";

const LABELS = {
  "names[]": (/** @type {number} */ index) => `${slot(index)} name`,
  "units[]": (/** @type {number} */ index) => `${slot(index)} unit`,
  "equations[]": (/** @type {number} */ index) => `The equation of ${slot(index)}`,
  "equations[][]": (/** @type {number} */ index, /** @type {number} */ term) => `${slot(index)} ${"abc"[term]}`,
  project: "Project",
};

/** A form for the operator's own definitions. A cell follows the service until something is typed into it. */
export class DefinitionSection {
  #draft = new Draft();
  #saving = new Action();
  /**
   * The edits that were saved, and are kept until an answer from after that moment shows them.
   * @type {{edits: Record<string, string>, at: number} | undefined}
   */
  #saved;
  #data;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
  }

  update() {
    if (this.#saved && this.#data.definitions.loadedAt >= this.#saved.at) {
      this.#draft.forget(this.#saved.edits);
      this.#saved = undefined;
    }
  }

  view() {
    const { answer, isAnswered } = this.#data.definitions;
    return section("definitions", "Definitions", () => (isAnswered ? this.#form(answer ?? {}) : quiet("Loading…")));
  }

  /** @param {StationDefinitions} current */
  #form(current) {
    const cell = (/** @type {string} */ name) => this.#draft.field(name, cellText(current, name));
    const labels = (/** @type {number} */ index) => [
      slot(index),
      input(cell(`names/${index}`), { label: `${slot(index)} name` }),
      input(cell(`units/${index}`), { label: `${slot(index)} unit` }),
    ];
    const hide = (/** @type {string} */ key) => checkbox(cell(`hidden/${key}`), "", `Hide ${key}`);
    const analog = [...Array(ANALOG_CHANNELS).keys()].map((index) => [
      ...labels(index),
      ...[..."abc"].map((letter, term) =>
        input(cell(`equations/${index}/${term}`), { label: `${slot(index)} ${letter}` }),
      ),
      hide(`a${index + 1}`),
    ]);
    const bits = [...Array(BITS).keys()].map((bit) => [
      ...labels(ANALOG_CHANNELS + bit),
      select(cell(`bitSense/${bit}`), [["1"], ["0"]], `B${bit + 1} sense`),
      hide(`b${bit + 1}`),
    ]);
    const others = this.#otherChannels(current).map(({ key, name }) => [
      name,
      input(cell(`name/${key}`), { label: `${key} name`, placeholder: name }),
      hide(key),
    ]);
    const disabled = this.#saving.isBusy;
    const useHeard = () => this.#saving.run(() => this.#delete());
    const isEdited = Object.entries(this.#draft.edits).some(([name, text]) => text !== cellText(current, name));
    return html`
      <form class="stack" @submit=${submitted(() => this.#saving.run(() => this.#save()))}>
        <p class="quiet">
          ${current.operator ? "Your own definitions apply." : "These are as heard on air."} A reading is a·v² + b·v + c for
          the raw value v. What you save applies to the whole history, and what you leave still follows the air. To
          change a channel from a date on, use Corrections.
        </p>
        ${current.warnings?.map(({ message }) => html`<p class="notice warning">${message}.</p>`)}
        ${table(["", "Name", "Unit", "a", "b", "c", "Hide"], analog)}
        ${table(["", "Name", "Label", "Set when", "Hide"], bits)}
        ${when(others.length, () => table(["Channel", "Name", "Hide"], others))} ${field("Project", input(cell("project")))}
        ${notice(inFormWords(this.#saving.error, LABELS))}
        <div class="row">
          <button class="primary" ?disabled=${disabled || !isEdited}>Save</button>
          ${when(isEdited, () => button("Discard my changes", () => this.#draft.forget(), { disabled }))}
          ${when(current.operator, () => button("Use those heard on air", useHeard, { disabled }))}
        </div>
      </form>`;
  }

  /** The channels besides telemetry that the station has, or that were named or hidden. @param {Definitions} current */
  #otherChannels(current) {
    const { history, carrier } = this.#data;
    const own = [...(history.answer?.series.channels ?? []), ...(carrier?.latest ?? [])].map(({ key }) => key);
    return allChannels().filter(({ key }) => !/^[ab]\d$/.test(key) && (own.includes(key) || current.channels?.[key]));
  }

  /** The edits go on top of what is stored at this moment, so that they do not undo what another tab has saved. */
  async #save() {
    const { edits } = this.#draft;
    await withToken(async (token) => {
      /** @type {StationDefinitions} */
      const current = (await unlessUnknown(request(this.#address, { token }))) ?? {};
      const own = withEdits(current, edits);
      if (own || current.operator) {
        await request(this.#address, { method: own ? "PUT" : "DELETE", body: own, token });
      }
    });
    this.#written(edits);
  }

  async #delete() {
    const text = `This deletes every name, unit and equation that was set for ${this.#data.name}, but no reading.`;
    await ask("Use the definitions heard on air?", html`<p>${text}</p>`, "Delete my definitions");
    await withToken((token) => request(this.#address, { method: "DELETE", token }));
    this.#written(this.#draft.edits);
  }

  /** @param {Record<string, string>} edits */
  #written(edits) {
    this.#saved = { edits, at: Date.now() };
    this.#data.live.refresh();
  }

  get #address() {
    return url(`${this.#data.path}/definitions`);
  }
}
