import { inFormWords } from "../format/problems.js";
import { ANALOG_CHANNELS, BITS } from "../format/telemetry.js";
import { html, when } from "../libraries.js";
import { Loader } from "../service/loader.js";
import { amend, navigate, param } from "../state/address.js";
import { Draft } from "../state/draft.js";
import { button, field, input, select, submitted } from "../widgets/forms.js";
import { failure, heading, notice, table } from "../widgets/parts.js";
import { designRequest, FIRST_DESIGN, NEW_BIT, NEW_CHANNEL, parseDesign, sampleTelemetry } from "./design.js";
import { originOf } from "./from-text.js";
import { results, saving } from "./results.js";

/** @typedef {import("./design.js").DesignForm} DesignForm */

const TYPING_MILLISECONDS = 250;

const LABELS = {
  station: "Callsign",
  source: "Callsign",
  project: "Project",
  channels: "Channels",
  ...Object.fromEntries(
    Object.entries({ channel: NEW_CHANNEL, bit: NEW_BIT }).flatMap(([thing, row]) =>
      Object.keys(row).map((column) => [
        `${thing}s[].${column}`,
        (/** @type {number} */ index) => `${capitalised(thing)} ${index + 1} ${column}`,
      ]),
    ),
  ),
};

/** Designs a station's definitions from the ranges of its channels. */
export class EncodeScreen {
  #draft = new Draft();
  #origin = new Loader(originOf);
  #encoded = new Loader(
    async (/** @type {{form: DesignForm, sequence: number, position: object}} */ { form, sequence, position }, get) => {
      const body = designRequest(form);
      /** @type {Design} */
      const made = await get("/encode/definitions", {}, { body });
      const telemetry = { ...sampleTelemetry(form), sequence, equations: made.equations };
      /** @type {Encoded} */
      const sample = await get("/encode", {}, { body: { source: body.station, position, telemetry } });
      return { made, sample, channels: body.channels };
    },
    TYPING_MILLISECONDS,
  );

  /** What was edited, or else what a station's text gives. @returns {DesignForm} */
  get #form() {
    const origin = this.#found;
    const start = origin ? { station: origin.packet.source ?? "", channels: origin.channels } : {};
    return parseDesign(param("design") ?? "") ?? { ...FIRST_DESIGN, ...start };
  }

  get #found() {
    return this.#origin.isAnswered ? this.#origin.answer : undefined;
  }

  update() {
    this.#origin.want(param("from"));
    const form = this.#form;
    const { latitude = 45.5, longitude = 12.25, symbol = "/O" } = this.#found?.packet.position ?? {};
    const isWaiting = this.#origin.isWanted && !this.#found && !this.#origin.error;
    const position = { format: form.format, latitude, longitude, symbol };
    this.#encoded.want(isWaiting ? undefined : { form, sequence: this.#found?.sequence ?? 1, position });
  }

  view() {
    const form = this.#form;
    const source = this.#draft.field("from", param("from"));
    const sourceInput = input(source, { placeholder: "A callsign, or a packet", required: true });
    const take = () => {
      navigate({ from: source.value.trim(), design: "" });
      this.#draft.forget();
      this.#origin.refresh();
    };
    /** @param {"station" | "project" | "format"} name */
    const part = (name) => ({
      name,
      value: form[name],
      onInput: (/** @type {string} */ value) => this.#change({ [name]: value }),
    });
    const { answer, error, isRetrying, isAnswered } = this.#encoded;
    const isDamaged = param("design") && !parseDesign(param("design") ?? "");
    return html`
      <div class="page">
        ${heading("Encode", "Say what your station measures. You get the messages that tell receivers how to read it.")}
        <form class="card row fields" @submit=${submitted(take)}>
          ${field("Start from the readings in a station's text", sourceInput)}
          <button>Take them</button>
        </form>
        ${failure(this.#origin)}
        ${notice(isDamaged ? "The design in this link is damaged, so a new one is shown." : undefined)}
        <div class="card stack">
          <div class="row">
            ${field("Callsign", input(part("station")))} ${field("Project", input(part("project")))}
            ${field("Position format", select(part("format"), [["compressed"], ["uncompressed"], ["mic-e"]]))}
          </div>
          <h2>Channels</h2>
          ${this.#rows("channel", form.channels, NEW_CHANNEL, ANALOG_CHANNELS)}
          <h2>Bits</h2>
          ${this.#rows("bit", form.bits, NEW_BIT, BITS)}
        </div>
        ${failure({ error: inFormWords(error, LABELS), isRetrying })}
        ${when(
          // Messages for what the form no longer says must not be there to copy.
          !error && answer,
          ({ made, sample, channels }) => html`
            <div class="stack ${isAnswered ? "" : "outdated"}" ?inert=${!isAnswered}>
              ${when(this.#found, (origin) => saving(origin, sample))} ${results(made, sample, channels)}
            </div>`,
        )}
      </div>`;
  }

  close() {
    this.#origin.close();
    this.#encoded.close();
  }

  /** @param {Partial<DesignForm>} changes */
  #change(changes) {
    amend({ design: JSON.stringify({ ...this.#form, ...changes }) });
  }

  /**
   * A table of inputs, to which rows can be added.
   * @param {string} thing @param {import("./design.js").Row[]} rows @param {import("./design.js").Row} blank
   * @param {number} most
   */
  #rows(thing, rows, blank, most) {
    const columns = Object.keys(blank);
    const set = (/** @type {import("./design.js").Row[]} */ changed) => this.#change({ [`${thing}s`]: changed });
    const cells = rows.map((row, index) => [
      ...columns.map((column) =>
        input(
          { value: row[column], onInput: (value) => set(rows.with(index, { ...row, [column]: value })) },
          { label: `${thing} ${index + 1} ${column}` },
        ),
      ),
      button("×", () => set(rows.toSpliced(index, 1)), { label: `Remove ${thing} ${index + 1}` }),
    ]);
    return html`
      ${when(rows.length, () => table([...columns.map(capitalised), ""], cells))}
      <div class="row">${button(`Add a ${thing}`, () => set([...rows, blank]), { disabled: rows.length >= most })}</div>`;
  }
}

/** @param {string} word */
function capitalised(word) {
  return word[0].toUpperCase() + word.slice(1);
}
