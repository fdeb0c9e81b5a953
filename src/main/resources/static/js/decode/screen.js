import { counted } from "../format/numbers.js";
import { html, live, when } from "../libraries.js";
import { Loader, TYPING_MILLISECONDS } from "../service/loader.js";
import { amend, param } from "../state/address.js";
import { findingBox } from "../widgets/findings.js";
import { button, field } from "../widgets/forms.js";
import { failure, heading, quiet } from "../widgets/parts.js";
import { resultCard } from "./result-card.js";

const MOST_SHOWN = 200;
const EXAMPLE = `N0CALL-11>APZ001::N0CALL-11:PARM.Battery,Outside
N0CALL-11>APZ001::N0CALL-11:UNIT.V,degC
N0CALL-11>APZ001::N0CALL-11:EQNS.0,.001,0,0,.1,-273.2
N0CALL-11>APZ001,WIDE2-1:!4530.00N/01215.00EO090/010/A=001000 Going up|!$M8;*|!wAB!`;

/** Decodes what is typed, as it is typed. */
export class DecodeScreen {
  #decoded = new Loader(async (/** @type {string} */ body, get) => {
    /** @type {[{results: Decoded[]}, {findings: Finding[]}]} */
    const [{ results }, { findings }] = await Promise.all([
      get("/decode", { explain: true }, { body }),
      get("/check", {}, { body }),
    ]);
    const ofOneLine = new Set(
      results.flatMap(({ error, warnings = [] }) => [error?.code, ...warnings.map(({ code }) => code)]),
    );
    return { results, findings: findings.filter(({ code }) => !ofOneLine.has(code)) };
  }, TYPING_MILLISECONDS);

  update() {
    this.#decoded.want(param("packet")?.trim() ? param("packet") : undefined);
  }

  view() {
    // After a failure, the last result would be that of other text.
    const { results = [], findings = [] } = (!this.#decoded.error && this.#decoded.answer) || {};
    const hidden = results.length - MOST_SHOWN;
    const onInput = (/** @type {Event} */ event) =>
      amend({ packet: /** @type {HTMLTextAreaElement} */ (event.target).value });
    return html`
      <div class="page">
        ${heading("Decode", "Paste packets, lines of a log, frames in hex, or just a block such as |ss11|, to see what they say and what is wrong with them. Nothing is stored.")}
        ${field(
          "Packets",
          html`
            <textarea class="mono" rows="5" spellcheck="false" autocapitalize="off" autofocus
                .value=${live(param("packet")?.replace(/\r\n?/g, "\n") ?? "")} @input=${onInput}></textarea>`,
        )}
        <div class="row">${button("Show an example", () => amend({ packet: EXAMPLE }))}</div>
        ${failure(this.#decoded)}
        <div class="stack ${this.#decoded.isAnswered ? "" : "outdated"}">
          ${when(
            findings.length,
            () => html`
              <section class="card stack" id="across">
                <h2>Across these packets</h2>
                ${findings.slice(0, MOST_SHOWN).map((each) => findingBox(each, quiet(`${each.station}, on line ${each.lines.join(", ")}`)))}
              </section>`,
          )}
          ${results.slice(0, MOST_SHOWN).map(resultCard)}
        </div>
        ${when(hidden > 0, () => html`<p class="quiet">${counted(hidden, "further line")} not shown.</p>`)}
      </div>`;
  }

  close() {
    this.#decoded.close();
  }
}
