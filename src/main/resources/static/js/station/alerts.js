import { request, url } from "../api.js";
import { alertBox, button, div, el, fill } from "../dom.js";
import { clock, counted, number } from "../format.js";
import { rememberedToken, withToken } from "../token.js";
import { ruleForm } from "./rule-form.js";

/** A station's alert rules. They need the token, which is asked for only when the section is opened. */
export class AlertRules {
  #problem = alertBox();
  #list = div("stack");
  #editor = div("");
  element = el(
    "details",
    { className: "card", id: "alerts", ontoggle: () => this.element.open && this.#work(async () => {}) },
    el("summary", {}, "Alerts"),
    div("stack", this.#list, this.#editor, this.#problem.element),
  );
  /** Those of all stations, since an id must be free among them. @type {Rule[]} */
  #all = [];
  /** @type {Channel[]} */
  #channels = [];
  #station = "";
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  get rules() {
    return this.#all.filter(({ station }) => station.toUpperCase() === this.#station.toUpperCase());
  }

  /** @param {string} station @param {Channel[]} channels */
  async refresh(station, channels) {
    this.#station = station;
    this.#channels = channels;
    const token = rememberedToken();
    // The charts must not fail for a token that has gone stale.
    await (token ? this.#load(token).catch(() => {}) : this.#show());
  }

  /** Opens the form for a new rule, or one with an id. @param {Partial<Rule>} rule */
  edit(rule) {
    const save = (/** @type {object} */ entered) =>
      this.#work(async (token) => {
        await this.#load(token);
        const id = rule.id ?? this.#freeId();
        await request(url(`/alerts/${id}`), { method: "PUT", body: { ...entered, station: this.#station }, token });
        fill(this.#editor);
      });
    fill(
      this.#editor,
      ruleForm(rule, this.#channels, save, () => fill(this.#editor)),
    );
    this.element.open = true;
    this.#editor.scrollIntoView({ block: "center" });
    this.#editor.querySelector("input")?.focus();
  }

  /** @param {(token: string) => Promise<unknown>} write */
  #work(write) {
    return this.#problem.attempt(() =>
      withToken(async (token) => {
        await write(token).finally(() => this.#load(token));
        this.#onChange();
      }),
    );
  }

  /** @param {string} token */
  async #load(token) {
    /** @type {{alerts: Rule[]}} */
    const { alerts } = await request(url("/alerts"), { token });
    this.#all = alerts;
    this.#show();
  }

  #show() {
    const rows = this.rules.map((rule) => this.#row(rule));
    // A live packet must not take the focus from a button.
    const next = div(
      "",
      ...rows,
      div(
        "row",
        button("New alert", () => this.edit({ silentFor: "1h" })),
      ),
    );
    if (next.textContent !== this.#list.textContent) {
      fill(this.#list, ...next.children);
    }
  }

  /** @param {Rule} rule */
  #row(rule) {
    /** @param {string} path @param {string} method */
    const call = (path, method) => () =>
      this.#work((token) => request(url(`/alerts/${rule.id}${path}`), { method, token }));
    return div(
      "row spread rule",
      div(
        "",
        div("row", el("span", { className: `flag ${rule.state}` }, rule.state), this.#condition(rule)),
        el("p", { className: "quiet small" }, deliveries(rule)),
      ),
      div(
        "row",
        button("Test", call("/test", "POST")),
        button("Edit", () => this.edit(rule)),
        button("Delete", call("", "DELETE")),
      ),
    );
  }

  /** @param {Rule} rule */
  #condition({ channel, below, above, silentFor, for: lasting }) {
    const { name, unit } = this.#channels.find(({ key }) => key === channel) ?? { name: channel };
    const side = below === undefined ? "above" : "below";
    return channel
      ? [name, side, number(below ?? above), unit, lasting && `for ${lasting}`].filter(Boolean).join(" ")
      : silentFor
        ? `Silent for ${silentFor}`
        : "Launch, burst and landing";
  }

  #freeId() {
    const stem =
      this.#station
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join("-") ?? "alert";
    let count = 1;
    while (this.#all.some(({ id }) => id === `${stem}.${count}`)) {
      count++;
    }
    return `${stem}.${count}`;
  }
}

/** @param {Rule} rule */
function deliveries({ url: origin, lastDelivery, lastError, lastErrorAt, waiting, abandoned, stopped }) {
  const failing = stopped || (lastErrorAt && !(lastDelivery && Date.parse(lastDelivery) > Date.parse(lastErrorAt)));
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
