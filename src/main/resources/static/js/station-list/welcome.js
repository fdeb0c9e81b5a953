import { ExampleImport } from "../import/example.js";
import { html } from "../libraries.js";
import { copyable } from "../widgets/copyable.js";
import { feedHelp } from "../widgets/feed-help.js";
import { heading } from "../widgets/parts.js";

/** What an empty database shows. */
export class Welcome {
  #example = new ExampleImport();

  view() {
    const packets = new URL("api/v1/packets", location.href);
    return html`
      <div class="page">
        ${heading("No stations yet", "There are three ways to get packets in.")}
        ${startCard(
          "See the example flight",
          "A balloon to 31 km and back, with late packets, copies and a counter wrap.",
          this.#example.view("primary"),
        )}
        ${startCard("Import a log", "From aprs.fi, Dire Wolf, aprx, Xastir, a TNC or a spreadsheet, as it is.", [
          html`<div class="row"><a class="button" href="?view=import">Choose a file</a></div>`,
          copyable(`curl -H "Authorization: Bearer $(cat data/api-token)" --data-binary @flight.log ${packets}`),
        ])}
        ${startCard("Listen live", "A feed stores packets as they are heard.", feedHelp())}
      </div>`;
  }
}

/** @param {string} title @param {string} text @param {unknown} action */
const startCard = (title, text, action) => html`
  <section class="card stack">
    <div><h2>${title}</h2><p class="quiet">${text}</p></div>
    ${action}
  </section>`;
