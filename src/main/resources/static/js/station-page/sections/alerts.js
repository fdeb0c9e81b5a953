import { counted, number } from "../../format/numbers.js";
import { clock } from "../../format/times.js";
import { display, quantity } from "../../format/units.js";
import { html, repeat, when } from "../../libraries.js";
import { request, url } from "../../service/api.js";
import { Loader } from "../../service/loader.js";
import { channelOf } from "../../service/settings.js";
import { forgettingRefused, rememberedToken, withToken } from "../../service/token.js";
import { Action } from "../../state/action.js";
import { redraw } from "../../state/redraw.js";
import { ask } from "../../widgets/dialog.js";
import { button } from "../../widgets/forms.js";
import { failure, notice, section } from "../../widgets/parts.js";
import { isSameName } from "../station-data.js";
import { RuleForm } from "./rule-form.js";

/** No event tells of a silence or of a delivery, so the rules are read again this often. */
const REFRESH_MILLISECONDS = 5000;

/** A station's alert rules. They need the token, which is asked for only when the user wants them. */
export class AlertSection {
  /** @type {Loader<string, {alerts: Rule[]}>} */
  #loader = new Loader((token, get) => forgettingRefused(get("/alerts", {}, { token })));
  #action = new Action();
  /** @type {RuleForm | undefined} */
  #form;
  #data;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
  }

  get rules() {
    return this.#loader.answer?.alerts.filter(({ station }) => isSameName(station, this.#station)) ?? [];
  }

  get #station() {
    return this.#data.trackers.answer?.[0].summary?.station ?? this.#data.name;
  }

  /** The channels that the station has, whether or not the range on show has them. */
  get #channels() {
    const { history, trackers } = this.#data;
    const all = [...(history.answer?.series.channels ?? []), ...(trackers.answer?.[0].summary?.latest ?? [])];
    return all.filter(({ key }, index) => !key.includes("@") && all.findIndex((other) => other.key === key) === index);
  }

  update() {
    this.#loader.want(rememberedToken());
    this.#loader.refreshIfOlderThan(REFRESH_MILLISECONDS);
  }

  view() {
    const firing = this.rules.filter(({ state }) => state === "firing").length;
    const title = html`Alerts${when(firing, () => html` <span class="flag firing">${firing} firing</span>`)}`;
    const { isBusy, error } = this.#action;
    const unlock = () => this.#write((token) => request(url("/alerts"), { token }));
    return section(
      "alerts",
      title,
      () => html`
        ${repeat(
          this.rules,
          ({ id }) => id,
          (rule) => this.#row(rule),
        )} ${failure(this.#loader)} ${notice(error)}
        <div class="row">
          ${when(!rememberedToken(), () => button("Show the alerts", unlock, { disabled: isBusy }))}
          ${button("New alert", () => this.#edit({ silentFor: "1h" }))}
        </div>`,
    );
  }

  formView() {
    return this.#form?.view();
  }

  /** A button for each of a chart's thresholds, or one that makes its first. @param {Channel} channel */
  buttonsFor(channel) {
    const own = this.rules.filter((rule) => rule.channel === channel.key);
    return own.length
      ? own.map((rule) =>
          button(`Alert at ${display(channel).text(rule.below ?? rule.above ?? 0)}`, () => this.#edit(rule)),
        )
      : button("Alert", () => this.#edit({ channel: channel.key }), { label: `Alert for ${channel.name}` });
  }

  close() {
    this.#loader.close();
  }

  /** @param {Partial<Rule>} rule */
  #edit(rule) {
    const known = this.#channels;
    const isMissing = rule.channel && !known.some(({ key }) => key === rule.channel);
    this.#form = new RuleForm(
      rule,
      this.#station,
      isMissing ? [...known, channelOf(rule.channel ?? "")] : known,
      () => {
        this.#form = undefined;
        this.#loader.refreshNow();
        redraw();
      },
    );
    redraw();
  }

  /** @param {(token: string) => Promise<unknown>} write @param {() => Promise<unknown>} [confirm] */
  #write(write, confirm) {
    return this.#action.run(async () => {
      await confirm?.();
      await withToken(write).finally(() => this.#loader.refreshNow());
    });
  }

  /** @param {Rule} rule */
  #row(rule) {
    const disabled = this.#action.isBusy;
    /** @param {string} path @param {string} method */
    const call = (path, method) => (/** @type {string} */ token) =>
      request(url(`/alerts/${rule.id}${path}`), { method, token });
    const waiting = rule.waiting ? `, and its ${counted(rule.waiting, "waiting message")}` : "";
    const confirm = () =>
      ask("Delete this alert?", html`<p>This deletes “${this.#condition(rule)}”${waiting}.</p>`, "Delete the alert");
    // A state that could not be read again may be out of date.
    const state = this.#loader.error ? "unknown" : rule.state;
    return html`
      <div class="row spread rule">
        <div>
          <div class="row"><span class="flag ${state}">${state}</span>${this.#condition(rule)}</div>
          <p class="quiet small">${deliveries(rule)}</p>
        </div>
        <div class="row">
          ${button("Test", () => this.#write(call("/test", "POST")), { disabled })}
          ${button("Edit", () => this.#edit(rule))}
          ${button("Delete", () => this.#write(call("", "DELETE"), confirm), { disabled })}
        </div>
      </div>`;
  }

  /** @param {Rule} rule */
  #condition({ channel: key, below, above, silentFor, for: lasting }) {
    if (!key) {
      return silentFor ? `Silent for ${silentFor}` : "Launch, burst and landing";
    }
    const channel = this.#channels.find((each) => each.key === key) ?? channelOf(key);
    const side = below === undefined ? "above" : "below";
    return `${channel.name} ${side} ${quantity(channel, below ?? above ?? 0)}${lasting ? ` for ${lasting}` : ""}`;
  }
}

/** @param {Rule} rule */
function deliveries({ url: origin, lastDelivery, lastError, failing, waiting, abandoned }) {
  return [
    origin,
    lastDelivery && `delivered ${clock(lastDelivery)}`,
    waiting && `${counted(waiting, "message")} waiting`,
    abandoned && `${number(abandoned)} given up`,
    failing && lastError,
  ]
    .filter(Boolean)
    .join(" · ");
}
