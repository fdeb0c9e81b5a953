import { clock, date, iso, startOfDay, zone } from "../format/times.js";
import { html, when } from "../libraries.js";
import { Action } from "../state/action.js";
import { navigate, param } from "../state/address.js";
import { Draft } from "../state/draft.js";
import { button, field, input, submitted } from "../widgets/forms.js";
import { isOpen, notice, toggle } from "../widgets/parts.js";
import { LAST } from "./selection.js";

/** Choosing a range ends every other choice of one. */
export const NO_RANGE = { from: "", to: "", last: "", at: "", packets: "" };

/** The choice of the range that the charts, the map and the sections show. */
export class RangeBar {
  #dates = new Draft();
  #showing = new Action();

  /** @param {import("./station-data.js").StationData} data */
  view(data) {
    const isDefault = !param("from") && !param("to") && !param("last");
    const hasFlights = data.flights.length > 0;
    /** @param {string} text @param {import("../service/api.js").Query} changes @param {boolean} pressed */
    const choice = (text, changes, pressed) => button(text, () => navigate({ ...NO_RANGE, ...changes }), { pressed });
    // These end at the last packet, so they have nothing of an earlier flight.
    const recent = Object.keys(LAST).map((last) =>
      choice(last[0].toUpperCase() + last.slice(1), { last, flight: "" }, param("last") === last),
    );
    return html`
      <div class="stack" id="range">
        <div class="row ranges" role="group" aria-label="Range, up to the last packet">
          ${when(hasFlights, () => choice(data.flight ? "Flight" : "Latest", {}, isDefault))} ${recent}
          ${choice("All", { last: hasFlights ? "all" : "" }, hasFlights ? param("last") === "all" : isDefault)}
          ${button("Dates", () => toggle("dates"), { pressed: isOpen("dates") })}
        </div>
        ${when(isOpen("dates"), () => this.#datesForm(data))} ${when(param("to") && !param("at"), () => past(data))}
      </div>`;
  }

  /** @param {import("./station-data.js").StationData} data */
  #datesForm({ range, lastHeard, history }) {
    const dayOf = (/** @type {string | undefined} */ time) => (time && Date.parse(time) ? date(time) : "");
    const first = this.#dates.field("from", dayOf(range?.from ?? history.answer?.series.buckets.at(0)?.time));
    const last = this.#dates.field("to", dayOf(range?.to ?? lastHeard));
    const show = () => {
      if (first.value > last.value) {
        throw new Error(`The first day, ${first.value}, is after the last day, ${last.value}`);
      }
      const [from, end] = [startOfDay(first.value), startOfDay(last.value, 1)].map((time) => Math.max(1, 1000 * time));
      navigate({ ...NO_RANGE, flight: "", from: iso(from), to: iso(end - 1) });
      this.#dates.forget();
    };
    return html`
      <form class="row fields" @submit=${submitted(() => this.#showing.run(show))}>
        ${field("First day", input(first, { type: "date", required: true }))}
        ${field("Last day", input(last, { type: "date", required: true }))}
        <button>Show</button>
      </form>
      ${notice(this.#showing.error)}`;
  }
}

/** @param {import("./station-data.js").StationData} data */
function past({ flight, lastHeard }) {
  const to = param("to") ?? "";
  const isAloftThen =
    flight && Date.parse(flight.launch.time) < Date.parse(to) && Date.parse(to) < Date.parse(flight.latest.time);
  return when(
    Date.parse(to) < Date.parse(lastHeard ?? ""),
    () => html`
      <div class="notice warning row spread" id="past">
        The charts and the map show the past, up to ${clock(to)} ${zone()}.
        <div class="row">
          ${when(isAloftThen, () => button("The flight as it stood then", () => navigate({ at: to })))}
          ${button("Back to now", () => navigate({ ...NO_RANGE, flight: "" }))}
        </div>
      </div>`,
  );
}
