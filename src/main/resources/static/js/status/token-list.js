import { age } from "../format/times.js";
import { html, repeat } from "../libraries.js";
import { request, url } from "../service/api.js";
import { Loader } from "../service/loader.js";
import { forgettingRefused, rememberedToken, withToken } from "../service/token.js";
import { Action } from "../state/action.js";
import { Draft } from "../state/draft.js";
import { copyable } from "../widgets/copyable.js";
import { ask, tell } from "../widgets/dialog.js";
import { button, input, submitted } from "../widgets/forms.js";
import { card, failure, notice, quiet } from "../widgets/parts.js";

const REFRESH_MILLISECONDS = 10_000;

/** The gateways' tokens, which are made and revoked here. */
export class TokenList {
  /** @type {Loader<string, {tokens: Gateway[]}>} */
  #loader = new Loader((token, get) => forgettingRefused(get("/tokens", {}, { token })));
  #action = new Action();
  #draft = new Draft();

  update() {
    this.#loader.want(rememberedToken());
    this.#loader.refreshIfOlderThan(REFRESH_MILLISECONDS);
  }

  view() {
    const { isBusy, error } = this.#action;
    const name = this.#draft.field("gateway");
    return card(
      "Gateways' tokens",
      html`
        ${quiet("With a token of its own, a gateway at a friend's site can store packets, and do nothing else.")}
        ${repeat(
          this.#loader.answer?.tokens ?? [],
          (gateway) => gateway.name,
          (gateway) => this.#row(gateway),
        )}
        <form class="row" @submit=${submitted(() => this.#action.run(() => this.#create(name.value.trim())))}>
          ${input(name, { label: "The gateway's callsign", placeholder: "N0CALL-10", required: true })}
          <button ?disabled=${isBusy}>Make a token</button>
        </form>
        ${failure(this.#loader)} ${notice(error)}`,
    );
  }

  close() {
    this.#loader.close();
  }

  /** @param {Gateway} gateway */
  #row({ name, lastUsed }) {
    const revoke = () => this.#action.run(() => this.#revoke(name));
    return html`
      <div class="row spread gateway">
        <p><strong>${name}</strong> <span class="quiet">${lastUsed ? `last used ${age(lastUsed)}` : "never used"}</span></p>
        ${button("Revoke", revoke, { disabled: this.#action.isBusy, label: `Revoke the token of ${name}` })}
      </div>`;
  }

  /** @param {string} name */
  async #create(name) {
    /** @type {{name: string, token: string}} */
    const made = await this.#write("/tokens", { body: { name } });
    this.#draft.forget();
    tell(`The token of ${made.name}`, () => [
      quiet("Copy it now. It is never shown again."),
      copyable(made.token),
      quiet("The gateway sends its packets like this:"),
      copyable(`curl -H 'Authorization: Bearer ${made.token}' --data-binary @heard.log ${url("/packets")}`),
    ]);
  }

  /** @param {string} name */
  async #revoke(name) {
    await ask(
      "Revoke this token?",
      html`<p>${name} can then store no more packets. Those that it has stored stay.</p>`,
      "Revoke the token",
    );
    await this.#write(`/tokens/${name}`, { method: "DELETE" });
  }

  /** @template Answer @param {string} path @param {import("../service/api.js").RequestOptions} options @returns {Promise<Answer>} */
  #write(path, options) {
    return withToken((token) => request(url(path), { ...options, token })).finally(() => this.#loader.refreshNow());
  }
}
