import { inFormWords } from "../format/problems.js";
import { channelName } from "../format/telemetry.js";
import { html, when } from "../libraries.js";
import { request, url } from "../service/api.js";
import { Loader, TYPING_MILLISECONDS } from "../service/loader.js";
import { Action } from "../state/action.js";
import { amend, navigate, param } from "../state/address.js";
import { Draft } from "../state/draft.js";
import { download } from "../widgets/download.js";
import { button, field, input, select, submitted } from "../widgets/forms.js";
import { card, failure, heading, notice, quiet, row } from "../widgets/parts.js";
import { designRequest, FIRST_DESIGN, middleOf, parseDesign, sampleRequest } from "./design.js";
import { designForm } from "./design-form.js";
import { originOf } from "./from-text.js";
import { messages, samplePacket, saving } from "./results.js";

/** @typedef {import("./design.js").DesignForm} DesignForm */
/** @typedef {import("./design.js").Row} Row */

const FILES = [
  ["c", "aprs_telemetry.h"],
  ["python", "aprs_telemetry.py"],
];

/** @param {string} thing @param {string[]} paths */
const numbered = (thing, paths) =>
  paths.map((path) => [
    `${thing.toLowerCase()}s[].${path}`,
    (/** @type {number} */ index) => `${thing} ${index + 1} ${path.replace(/^adc\.|\[]/g, "")}`,
  ]);

const LABELS = {
  station: "Callsign",
  source: "Callsign",
  project: "Project",
  channels: "Channels",
  "position.latitude": "Latitude",
  "position.longitude": "Longitude",
  "position.altitudeM": "Altitude",
  "position.symbol": "Symbol",
  "telemetry.sequence": "Sequence",
  "telemetry.bits": "Bits",
  "telemetry.values[]": (/** @type {number} */ index) => `Reading ${index + 1}`,
  ...Object.fromEntries([
    ...numbered("Channel", [
      "name",
      "unit",
      "min",
      "max",
      "adc.bits",
      "adc.referenceV",
      "adc.divider",
      "points",
      "points[][]",
    ]),
    ...numbered("Bit", ["name", "label", "sense"]),
  ]),
};

/** Takes a tracker's author from its channels to its messages, a sample packet, and its code. */
export class EncodeScreen {
  #draft = new Draft();
  #downloading = new Action();
  #origin = new Loader(originOf);
  #design = new Loader(async (/** @type {DesignForm} */ form, get) => {
    const body = designRequest(form);
    return { body, made: /** @type {Design} */ (await get("/encode/definitions", {}, { body })) };
  }, TYPING_MILLISECONDS);
  #sample = new Loader(
    async (/** @type {{form: DesignForm, made: Design, fields: Row}} */ { form, made, fields }, get) =>
      /** @type {Encoded} */ (await get("/encode", {}, { body: sampleRequest(form, made, fields) })),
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

  /** @returns {Row} */
  get #sampleFields() {
    const { latitude = 45.5, longitude = 12.25, symbol = "/O" } = this.#found?.packet.position ?? {};
    const sequence = String(this.#found?.sequence ?? 1);
    return {
      sequence,
      latitude: String(latitude),
      longitude: String(longitude),
      altitudeM: "",
      symbol,
      bits: "10000000",
      ...this.#form.sample,
    };
  }

  update() {
    this.#origin.want(param("from"));
    const form = this.#form;
    const isWaiting = this.#origin.isWanted && !this.#found && !this.#origin.error;
    // The sample's fields are no part of the design, so typing in them leaves the messages as they are.
    const channels = form.channels.map((channel) => ({ ...channel, sent: "" }));
    this.#design.want(isWaiting ? undefined : { ...form, channels, format: "", sample: {} });
    const { answer, isAnswered } = this.#design;
    if (answer && isAnswered) {
      this.#sample.want({ form, made: answer.made, fields: this.#sampleFields });
    }
  }

  view() {
    const source = this.#draft.field("from", param("from"));
    const sourceInput = input(source, { placeholder: "A callsign, or a packet", required: true });
    const take = () => {
      navigate({ from: source.value.trim(), design: "" });
      this.#draft.forget();
      this.#origin.refresh();
    };
    const { answer, error, isRetrying, isAnswered } = this.#design;
    const isDamaged = param("design") && !parseDesign(param("design") ?? "");
    return html`
      <div class="page">
        ${heading("Encode", "Say what your station measures. You get the messages that tell receivers how to read it, and the code that sends it.")}
        <form class="card row fields" @submit=${submitted(take)}>
          ${field("Start from the readings in a station's text", sourceInput)}
          <button>Take them</button>
        </form>
        ${failure(this.#origin)}
        ${notice(isDamaged ? "The design in this link is damaged, so a new one is shown." : undefined)}
        ${card(
          "1. Channels",
          designForm(this.#form, (changes) => this.#change(changes)),
        )}
        ${failure({ error: inFormWords(error, LABELS), isRetrying })}
        ${when(
          // Messages for what the form no longer says must not be there to copy.
          !error && answer,
          ({ made, body }) => html`
            <div class="stack ${isAnswered ? "" : "outdated"}" ?inert=${!isAnswered}>
              ${card("2. Definition messages", messages(made, body.channels))} ${this.#trial(made, body.channels)}
              ${this.#code(body)}
            </div>`,
        )}
      </div>`;
  }

  close() {
    for (const loader of [this.#origin, this.#design, this.#sample]) {
      loader.close();
    }
  }

  /** @param {Partial<DesignForm>} changes */
  #change(changes) {
    amend({ design: JSON.stringify({ ...this.#form, ...changes }) });
  }

  /** @param {Design} made @param {{name: string, unit: string}[]} designed */
  #trial(made, designed) {
    const form = this.#form;
    const fields = this.#sampleFields;
    const entry = (/** @type {string} */ name, /** @type {string} */ label) =>
      field(
        label,
        input({
          name,
          value: fields[name],
          onInput: (value) => this.#change({ sample: { ...form.sample, [name]: value } }),
        }),
      );
    const readings = form.channels.slice(0, designed.length).map((channel, index) => {
      const onInput = (/** @type {string} */ sent) =>
        this.#change({ channels: form.channels.with(index, { ...channel, sent }) });
      const title = [channelName({ names: designed.map(({ name }) => name) }, index), channel.unit]
        .filter(Boolean)
        .join(", ");
      return field(
        title,
        input(
          { name: `reading${index + 1}`, value: channel.sent ?? "", onInput },
          { placeholder: String(middleOf(made, index)) },
        ),
      );
    });
    const format = {
      name: "format",
      value: form.format,
      onInput: (/** @type {string} */ value) => this.#change({ format: value }),
    };
    const { answer, error, isRetrying, isAnswered } = this.#sample;
    const content = html`
      <div class="row fields">${readings} ${entry("sequence", "Sequence")} ${when(form.bits.length, () => entry("bits", "Bits, B1 first"))}</div>
      <div class="row fields">
        ${entry("latitude", "Latitude")} ${entry("longitude", "Longitude")} ${entry("altitudeM", "Altitude, m")} ${entry("symbol", "Symbol")}
        ${field("Position format", select(format, [["compressed"], ["uncompressed"], ["mic-e"]]))}
      </div>
      ${failure({ error: inFormWords(error, LABELS), isRetrying })}
      ${when(
        !error && answer,
        (sample) =>
          html`<div class="stack ${isAnswered ? "" : "outdated"}" ?inert=${!isAnswered}>${samplePacket(sample, made, designed)}</div>`,
      )}`;
    return [
      card("3. Try a reading", content),
      when(!error && answer, (sample) => when(this.#found, (origin) => saving(origin, sample))),
    ];
  }

  /** @param {object} body */
  #code(body) {
    const save = (/** @type {string} */ format, /** @type {string} */ name) =>
      this.#downloading.run(async () =>
        download(name, await request(url("/encode/definitions", { format }), { body, as: "text" })),
      );
    return card("4. Code", [
      quiet(
        "Each file has the messages, test vectors, and one function that writes the block. The Python also runs on MicroPython.",
      ),
      row(
        FILES.map(([format, name]) =>
          button(`Download ${name}`, () => save(format, name), { disabled: this.#downloading.isBusy }),
        ),
      ),
      notice(this.#downloading.error),
    ]);
  }
}
