import { counted } from "../../format/numbers.js";
import { inFormWords } from "../../format/problems.js";
import { clock, zone } from "../../format/times.js";
import { quantity } from "../../format/units.js";
import { html, when } from "../../libraries.js";
import { request, unlessUnknown, url } from "../../service/api.js";
import { allChannels } from "../../service/settings.js";
import { withToken } from "../../service/token.js";
import { Action } from "../../state/action.js";
import { amend, param } from "../../state/address.js";
import { ask } from "../../widgets/dialog.js";
import { button } from "../../widgets/forms.js";
import { notice, quiet, row, section } from "../../widgets/parts.js";
import { CalibrationForm } from "./calibration-form.js";

/** @typedef {import("../charts/charts.js").Pick} Pick */

/** The station's corrections: under the chart that is being corrected, and in a list of them all. */
export class CorrectionSection {
  #data;
  #loader;
  #changing = new Action();
  #form;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#loader = data.live.loader((/** @type {true} */ _, get) =>
      unlessUnknown(/** @type {Promise<{corrections: Correction[]}>} */ (get(`${data.path}/corrections`))),
    );
    this.#form = new CalibrationForm(data, (correction) => this.#add(correction));
  }

  get all() {
    return this.#loader.answer?.corrections;
  }

  /** The channel whose chart takes clicks and selections as exclusions. Merged trackers have no such chart. */
  get pickedKey() {
    return this.#data.with ? undefined : param("correct");
  }

  update() {
    this.#loader.want(this.#data.live.stream.isReady || this.#loader.isWanted ? true : undefined);
    this.#form.update();
  }

  close() {
    this.#form.close();
  }

  /** @param {Channel} channel */
  buttonFor({ key, name }) {
    const pressed = this.pickedKey === key;
    const toggle = () => amend({ correct: pressed ? "" : key });
    return when(!this.#data.with, () => button("Correct", toggle, { label: `Correct ${name}`, pressed }));
  }

  /** @param {Channel} channel */
  panelFor(channel) {
    return when(
      this.pickedKey === channel.key,
      () => html`
        <div class="stack correcting">
          <div class="row spread">
            <span class="small">Click a spike, or drag across a range, to leave it out.</span>
            ${button("Recalibrate", () => this.#form.open([channel]))}
          </div>
          ${this.#list(this.all?.filter((each) => each.channel === channel.key) ?? [])}
        </div>`,
    );
  }

  view() {
    const channels = this.#channels.filter(({ key }) => !/^b\d/.test(key));
    return section(
      "corrections",
      this.all?.length ? `Corrections (${this.all.length})` : "Corrections",
      () => html`
        ${quiet("A correction changes how a channel is read, and never its packets. To leave readings out, press Correct on its chart.")}
        ${this.#list(this.all ?? [])}
        ${when(channels.length, () => row(button("Recalibrate a channel", () => this.#form.open(channels))))}`,
    );
  }

  formView() {
    return this.#form.view();
  }

  /** Asks the service what was picked, and the user whether to leave it out. @param {Channel} channel @param {Pick} pick */
  exclude(channel, { from, to, extreme }) {
    this.#changing.run(async () => {
      /** @type {Statistics} */
      const { channels, periods } = await request(
        url(`${this.#data.path}/readings/statistics`, { every: "all", channels: channel.key, from, to }),
      );
      const figures = periods[0]?.values[channel.key];
      if (!figures) {
        throw new Error(`${channel.name} has no reading there`);
      }
      const time = extreme && figures[`${extreme}Time`];
      const text = (/** @type {number} */ value) => quantity(channels[0], value);
      const what =
        extreme && time
          ? `${text(figures[extreme])} at ${clock(time)}`
          : `${counted(figures.count, "reading")} of ${text(figures.min)} to ${text(figures.max)}, from ${clock(from)} to ${clock(to)}`;
      const entered = await ask(
        `Leave out of ${channel.name}?`,
        html`
          <p>This leaves out ${what} ${zone()}. The packets stay, and you can undo it.</p>
          <label class="field"><span>Note, which anyone can read</span><input name="note" maxlength="500" autocomplete="off"></label>`,
        "Leave out",
      );
      await this.#add({
        channel: channel.key,
        from: time ?? from,
        to: time ?? to,
        exclude: true,
        note: String(entered.get("note")),
      });
    });
  }

  /** Those of the range on show, and those that the station has now. */
  get #channels() {
    const { history, trackers } = this.#data;
    const series = history.answer?.series;
    const known = [
      ...(trackers.answer?.[0].summary?.latest ?? []),
      ...((series?.trackers?.[0] ?? series)?.channels ?? []),
    ];
    return allChannels().flatMap(({ key }) => known.find((each) => each.key === key) ?? []);
  }

  /** @param {Correction[]} corrections */
  #list(corrections) {
    const known = [...this.#channels, ...allChannels()];
    const disabled = this.#changing.isBusy;
    return html`
      ${notice(inFormWords(this.#changing.error, { note: "The note" }))}
      <ul class="corrections">
        ${corrections.toReversed().map((correction) => {
          const text = describe(
            correction,
            known.find(({ key }) => key === correction.channel) ?? { key: "", name: correction.channel },
          );
          return html`
            <li class="row spread">
              <span>${text} ${when(correction.note, (note) => html`<em class="quiet">${note}</em>`)}</span>
              ${button("Undo", () => this.#changing.run(() => this.#undo(correction, text)), { disabled })}
            </li>`;
        })}
      </ul>`;
  }

  /** @param {Omit<Correction, "id">} body */
  async #add(body) {
    await withToken((token) => request(url(`${this.#data.path}/corrections`), { body, token }));
    this.#data.live.refresh();
  }

  /** @param {Correction} correction @param {string} text */
  async #undo({ id }, text) {
    await ask(
      "Undo this correction?",
      html`<p>${text}</p><p>Its readings will be as they were before it.</p>`,
      "Undo it",
    );
    await withToken((token) =>
      unlessUnknown(request(url(`${this.#data.path}/corrections/${id}`), { method: "DELETE", token })),
    );
    this.#data.live.refresh();
  }
}

/** @param {Correction} correction @param {Channel} channel */
function describe({ from, to, equation, above, below }, channel) {
  const bounds = Object.entries({ above, below }).flatMap(([side, value]) =>
    value === undefined ? [] : `${side} ${quantity(channel, value)}`,
  );
  const effect = equation ? `has the equation ${equation.join(", ")}` : `is left out ${bounds.join(" or ")}`.trim();
  const times =
    from && from === to
      ? `at ${clock(from)}`
      : [from && `from ${clock(from)}`, to && `until ${clock(to)}`].filter(Boolean).join(" ") || "at all times";
  return `${channel.name} ${effect} ${times}.`;
}
