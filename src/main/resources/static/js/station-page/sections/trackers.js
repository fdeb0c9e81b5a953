import { age } from "../../format/times.js";
import { html, when } from "../../libraries.js";
import { Action } from "../../state/action.js";
import { listParam, navigate, param, stationLink } from "../../state/address.js";
import { Draft } from "../../state/draft.js";
import { button, field, input, submitted } from "../../widgets/forms.js";
import { notice, section } from "../../widgets/parts.js";
import { isSameName } from "../station-data.js";

/**
 * Names the payload's trackers, if it has several, and says when each was heard.
 * @param {import("../station-data.js").StationData} data
 */
export const trackerList = ({ trackers: { answer = [] } }) =>
  when(
    answer.length > 1,
    () => html`
      <div class="row" id="tracker-list">
        ${answer.map(
          ({ name, summary }) => html`
            <a class="button small" href=${stationLink(name)}>
              <span>
                <strong>${summary?.station ?? name}</strong>
                ${summary ? `heard ${age(summary.lastHeard)}` : "not heard yet"}
              </span>
            </a>`,
        )}
      </div>`,
  );

/** The other callsigns of one payload, whose data the screen merges with the station's. */
export class TrackerSection {
  #draft = new Draft();
  #adding = new Action();

  view() {
    const spares = listParam("with");
    const remove = (/** @type {string} */ name) => navigate({ with: spares.filter((other) => other !== name).join() });
    return section(
      "trackers",
      "Spare trackers",
      () => html`
        <p class="quiet">Another callsign of the payload shares its track and its flight, and has its own curves.</p>
        <form class="row fields" @submit=${submitted(() => this.#adding.run(() => this.#add()))}>
          ${field("Callsign", input(this.#draft.field("spare"), { placeholder: "N0CALL-12", required: true }))}
          <button>Add</button>
          ${spares.map((name) => button(`Remove ${name}`, () => remove(name)))}
        </form>
        ${notice(this.#adding.error)}`,
    );
  }

  #add() {
    const name = this.#draft.field("spare").value.trim().toUpperCase();
    if (!/^[^,*]{1,9}$/.test(name)) {
      throw new Error(`Callsign is "${name}"; it must be one name of up to 9 characters`);
    }
    if ([param("station") ?? "", ...listParam("with")].some((other) => isSameName(other, name))) {
      throw new Error(`${name} is on this page already`);
    }
    navigate({ with: [...listParam("with"), name].join() });
    this.#draft.forget();
  }
}
