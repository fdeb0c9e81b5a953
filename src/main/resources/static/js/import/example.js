import { Problem, UNREACHABLE, upload } from "../service/api.js";
import { withToken } from "../service/token.js";
import { Action } from "../state/action.js";
import { go, stationLink } from "../state/address.js";
import { button } from "../widgets/forms.js";
import { notice, row } from "../widgets/parts.js";

/** A button that imports the example flight and goes to it. */
export class ExampleImport {
  #loading = new Action();

  /** @param {string} [className] */
  view(className) {
    const { isBusy, error } = this.#loading;
    const start = button("Load the example flight", () => this.#loading.run(load), { className, disabled: isBusy });
    return [row(start), notice(error)];
  }
}

async function load() {
  const response = await fetch("examples/flight.log").catch(() => Promise.reject(new Problem(UNREACHABLE)));
  if (!response.ok) {
    throw new Problem(response.status);
  }
  const log = await response.blob();
  const { stations } = await withToken((token) => upload(log, { import: "The example flight" }, token));
  go(stationLink(stations[0]));
}
