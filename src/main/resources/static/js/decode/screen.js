import { counted } from "../format/numbers.js";
import { html, live, when } from "../libraries.js";
import { Loader } from "../service/loader.js";
import { amend, param } from "../state/address.js";
import { button, field } from "../widgets/forms.js";
import { failure, heading } from "../widgets/parts.js";
import { resultCard } from "./result-card.js";

const MOST_SHOWN = 200;
const TYPING_MILLISECONDS = 250;
const EXAMPLE = `N0CALL-11>APZ001::N0CALL-11:PARM.Battery,Outside
N0CALL-11>APZ001::N0CALL-11:UNIT.V,degC
N0CALL-11>APZ001::N0CALL-11:EQNS.0,.001,0,0,.1,-273.2
N0CALL-11>APZ001,WIDE2-1:!4530.00N/01215.00EO090/010/A=001000 Going up|!$M8;*|!wAB!`;

/** Decodes what is typed, as it is typed. */
export class DecodeScreen {
  /** @type {Loader<string, {results: Decoded[]}>} */
  #decoded = new Loader((body, get) => get("/decode", { explain: true }, { body }), TYPING_MILLISECONDS);

  update() {
    this.#decoded.want(param("packet")?.trim() ? param("packet") : undefined);
  }

  view() {
    // After a failure, the last result would be that of other text.
    const { results = [] } = (!this.#decoded.error && this.#decoded.answer) || {};
    const hidden = results.length - MOST_SHOWN;
    const onInput = (/** @type {Event} */ event) =>
      amend({ packet: /** @type {HTMLTextAreaElement} */ (event.target).value });
    return html`
      <div class="page">
        ${heading("Decode", "Paste packets, lines of a log, or just a block such as |ss11|. Nothing is stored.")}
        ${field(
          "Packets",
          html`
            <textarea class="mono" rows="5" spellcheck="false" autocapitalize="off" autofocus
                .value=${live(param("packet")?.replace(/\r\n?/g, "\n") ?? "")} @input=${onInput}></textarea>`,
        )}
        <div class="row">${button("Show an example", () => amend({ packet: EXAMPLE }))}</div>
        ${failure(this.#decoded)}
        <div class="stack ${this.#decoded.isAnswered ? "" : "outdated"}">
          ${results.slice(0, MOST_SHOWN).map(resultCard)}
        </div>
        ${when(hidden > 0, () => html`<p class="quiet">${counted(hidden, "further line")} not shown.</p>`)}
      </div>`;
  }

  close() {
    this.#decoded.close();
  }
}
