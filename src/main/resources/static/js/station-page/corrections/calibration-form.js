import { parseNumber } from "../../format/numbers.js";
import { inFormWords } from "../../format/problems.js";
import { clock, iso, startOfDay, zone } from "../../format/times.js";
import { display } from "../../format/units.js";
import { html, when } from "../../libraries.js";
import { Loader, TYPING_MILLISECONDS } from "../../service/loader.js";
import { Action, messageOf } from "../../state/action.js";
import { Draft } from "../../state/draft.js";
import { redraw } from "../../state/redraw.js";
import { dialog } from "../../widgets/dialog.js";
import { field, input, select } from "../../widgets/forms.js";
import { failure, notice, quiet, table } from "../../widgets/parts.js";

const LABELS = { shown: "What it showed", actual: "What the meter showed", from: "The first day", note: "The note" };

/** Recalibrates a channel from what it showed beside a meter. The service works out the equation, and its preview. */
export class CalibrationForm {
  /** The channels to choose from, while the form is open. @type {Channel[] | undefined} */
  #channels;
  #draft = new Draft();
  #saving = new Action();
  /** What is wrong with the entries, as far as the page can tell. @type {string | undefined} */
  #mistake;
  #preview;
  #save;

  /**
   * @param {import("../station-data.js").StationData} data
   * @param {(correction: Omit<Correction, "id">) => Promise<void>} save
   */
  constructor(data, save) {
    this.#save = save;
    this.#preview = new Loader(
      (/** @type {{channel: string, shown: string, actual: string, from?: string}} */ query, get) =>
        /** @type {Promise<Calibration>} */ (get(`${data.path}/calibration`, query)),
      TYPING_MILLISECONDS,
    );
  }

  /** @param {Channel[]} channels */
  open(channels) {
    this.#channels = channels;
    this.#saving.error = undefined;
    this.#draft.forget();
  }

  close() {
    this.#channels = undefined;
    this.#preview.close();
    redraw();
  }

  update() {
    this.#mistake = undefined;
    try {
      this.#preview.want(this.#question());
    } catch (mistake) {
      this.#mistake = messageOf(mistake);
      this.#preview.want(undefined);
    }
  }

  view() {
    const channel = this.#channel;
    if (!channel || !this.#channels) {
      return undefined;
    }
    const { unit, text } = display(channel);
    const entry = (/** @type {string} */ name, /** @type {string} */ label, required = false) =>
      field(unit ? `${label}, ${unit}` : label, input(this.#draft.field(name), { required }));
    const { answer, isAnswered, error, isRetrying } = this.#preview;
    const choices = this.#channels.map(({ key, name }) => [key, name]);
    const content = html`
      ${when(choices.length > 1, () => field("Channel", select(this.#draft.field("channel", channel.key), choices)))}
      <div class="row fields">${entry("shown0", "It showed", true)} ${entry("actual0", "and my meter", true)}</div>
      ${quiet("One pair is enough. A second, far from the first, corrects both the offset and the slope.")}
      <div class="row fields">${entry("shown1", "It also showed")} ${entry("actual1", "and my meter then")}</div>
      <div class="row fields">
        ${field(`First day, ${zone()}; empty for all`, input(this.#draft.field("from"), { type: "date" }))}
        ${field("Note, which anyone can read", input(this.#draft.field("note")))}
      </div>
      ${when(isAnswered && answer, ({ readings }) =>
        readings.length
          ? table(
              ["Preview", "Now", "Corrected"],
              readings.map(({ time, before, after }) => [clock(time), text(before), text(after)]),
            )
          : quiet("It has no readings from that day on yet. The correction will apply to new ones."),
      )}
      ${failure({ error: inFormWords(error, LABELS), isRetrying })}
      ${notice(this.#mistake ?? inFormWords(this.#saving.error, LABELS))}`;
    return dialog(`Recalibrate ${channel.name}`, content, {
      submit: "Save",
      isBusy: this.#saving.isBusy || !isAnswered,
      onSubmit: () => this.#saving.run(() => this.#submit()),
      onCancel: () => this.close(),
    });
  }

  get #channel() {
    return this.#channels?.find(({ key }) => key === this.#draft.edits.channel) ?? this.#channels?.[0];
  }

  /** There is no question while a pair is only half typed. */
  #question() {
    const channel = this.#channel;
    const typed = (/** @type {string} */ name) => this.#draft.field(name).value.trim();
    const pairs = typed("shown1") || typed("actual1") ? [0, 1] : [0];
    if (!channel || pairs.some((pair) => !typed(`shown${pair}`) || !typed(`actual${pair}`))) {
      return undefined;
    }
    const values = (/** @type {"shown" | "actual"} */ name) =>
      pairs.map((pair) => display(channel).toMetric(parseNumber(LABELS[name], typed(name + pair)))).join();
    const from = typed("from") ? iso(Math.max(0, 1000 * startOfDay(typed("from")))) : undefined;
    return { channel: channel.key, shown: values("shown"), actual: values("actual"), from };
  }

  async #submit() {
    const { answer, answered, isAnswered } = this.#preview;
    if (isAnswered && answer && answered) {
      const { channel, from } = answered;
      await this.#save({ channel, from, equation: answer.equation, note: this.#draft.edits.note });
      this.close();
    }
  }
}
