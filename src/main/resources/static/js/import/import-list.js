import { counted } from "../format/numbers.js";
import { clock, zone } from "../format/times.js";
import { html, repeat, when } from "../libraries.js";
import { request, url } from "../service/api.js";
import { Loader } from "../service/loader.js";
import { forgettingRefused, rememberedToken, withToken } from "../service/token.js";
import { Action } from "../state/action.js";
import { amend, countParam } from "../state/address.js";
import { ask } from "../widgets/dialog.js";
import { button } from "../widgets/forms.js";
import { failure, notice, quiet, row } from "../widgets/parts.js";

const FIRST_SHOWN = 20;
const MOST_SHOWN = 10_000;
const [BUSY_MILLISECONDS, IDLE_MILLISECONDS] = [1000, 10_000];

/** Taking back millions of packets takes minutes, in which the service sends nothing. */
const TAKE_BACK_PATIENCE = 30 * 60_000;

/** The past imports, each of which can be taken back whole. */
export class ImportList {
  /** @type {Loader<{token: string, limit: number}, {imports: Import[], next?: string}>} */
  #loader = new Loader(({ token, limit }, get) => forgettingRefused(get("/imports", { limit }, { token })));
  #action = new Action();
  /** @type {string | undefined} */
  #outcome;
  #onTakenBack;

  /** @param {(id: number) => void} onTakenBack */
  constructor(onTakenBack) {
    this.#onTakenBack = onTakenBack;
  }

  get imports() {
    return this.#loader.answer?.imports ?? [];
  }

  get #limit() {
    return countParam("imports", FIRST_SHOWN, MOST_SHOWN);
  }

  /** @param {boolean} isUploading */
  update(isUploading) {
    const token = rememberedToken();
    this.#loader.want(token ? { token, limit: this.#limit } : undefined);
    const isBusy = isUploading || this.imports.some(({ state }) => state === "running");
    this.#loader.refreshIfOlderThan(isBusy ? BUSY_MILLISECONDS : IDLE_MILLISECONDS);
  }

  refresh() {
    this.#loader.refreshNow();
  }

  view() {
    const { answer, isAnswered } = this.#loader;
    const { isBusy, error } = this.#action;
    const unlock = () =>
      this.#action.run(() => withToken((token) => request(url("/imports", { limit: 1 }), { token })));
    return html`
      <section class="card stack" id="imports">
        <h2>Past imports</h2>
        ${failure(this.#loader)} ${notice(error)} <p role="status" ?hidden=${!this.#outcome}>${this.#outcome}</p>
        ${when(!rememberedToken(), () => row(button("Show the imports", unlock, { disabled: isBusy })))}
        ${when(answer?.imports.length === 0, () => quiet("There are none."))}
        ${repeat(
          this.imports,
          ({ id }) => id,
          (each) => this.#row(each),
        )}
        ${when(answer?.next, () =>
          row(button("Older", () => amend({ imports: 2 * this.#limit }), { disabled: !isAnswered })),
        )}
      </section>`;
  }

  close() {
    this.#loader.close();
  }

  /** @param {Import} each */
  #row(each) {
    const { name, time, state, packets, added, stations, from, to } = each;
    const counts = `${counted(packets, "packet")} of ${counted(stations, "station")}, ${counted(added, "reception")} added`;
    const disabled = this.#action.isBusy || state === "running";
    return html`
      <div class="import">
        <div>
          <p>
            <strong>${name}</strong>
            ${when(state !== "done", () => html`<span class="flag firing">${state.replace("-", " ")}</span>`)}
          </p>
          <p class="small">${counts}${from && to ? `, from ${clock(from)} to ${clock(to)}` : ""}</p>
          <p class="quiet small">Imported ${clock(time)} ${zone()}</p>
        </div>
        ${button("Take back", () => this.#action.run(() => this.#takeBack(each)), { disabled })}
      </div>`;
  }

  /** @param {Import} each */
  async #takeBack({ id, name, added }) {
    this.#outcome = undefined;
    const text = html`
      <p>
        This deletes the ${counted(added, "reception")} that ${name} added, and all that was derived from them. What
        other logs and feeds brought stays.
      </p>`;
    await ask("Take this import back?", text, "Delete these packets");
    this.#outcome = `Taking back ${name}…`;
    try {
      /** @type {{removed: number, warnings?: Notice[]}} */
      const { removed, warnings = [] } = await withToken((token) =>
        request(url(`/imports/${id}`), { method: "DELETE", token, patience: TAKE_BACK_PATIENCE }),
      );
      this.#outcome = [
        `Deleted ${counted(removed, "reception")} of ${name}`,
        ...warnings.map(({ message }) => message),
      ].join(". ");
      this.#onTakenBack(id);
    } catch (refusal) {
      this.#outcome = undefined;
      throw refusal;
    } finally {
      this.refresh();
    }
  }
}
