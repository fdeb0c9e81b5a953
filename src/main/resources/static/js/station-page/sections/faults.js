import { counted } from "../../format/numbers.js";
import { age } from "../../format/times.js";
import { html, when } from "../../libraries.js";
import { queryString, unlessUnknown } from "../../service/api.js";
import { Loader } from "../../service/loader.js";
import { findingBox } from "../../widgets/findings.js";
import { section } from "../../widgets/parts.js";
import { isSameName } from "../station-data.js";

/** A check reads a thousand packets, which is too much to do for each new one. */
const REFRESH_MILLISECONDS = 60_000;

/** Says when the station's own packets have errors or warnings. Advice alone is not worth a notice. */
export class FaultSection {
  #data;
  #loader;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#loader = new Loader((/** @type {true} */ _, get) =>
      unlessUnknown(/** @type {Promise<{findings: Finding[]}>} */ (get(`${data.path}/check`))),
    );
  }

  update() {
    const { history, lastHeard } = this.#data;
    this.#loader.want(history.answer || this.#loader.isWanted ? true : undefined);
    if (Date.parse(lastHeard ?? "") > this.#loader.loadedAt - REFRESH_MILLISECONDS) {
      this.#loader.refreshIfOlderThan(REFRESH_MILLISECONDS);
    }
  }

  view() {
    const own = this.#data.trackers.answer?.[0].summary;
    const findings = (this.#loader.answer?.findings ?? []).filter(({ station = "" }) =>
      [own?.station, own?.owner].some((name) => name && isSameName(name, station.replace(/-0$/, ""))),
    );
    const faults = findings.filter(({ severity }) => severity !== "advice").length;
    const title = html`<span class="old">Its packets have ${counted(faults, "fault")}</span>`;
    return when(faults, () => section("faults", title, () => findings.map((each) => findingBox(each, example(each)))));
  }

  close() {
    this.#loader.close();
  }
}

/** @param {Finding} finding */
const example = ({ count, last, packet }) => html`
  <p class="small">
    In ${counted(count, "packet")} of its last 1,000${last && `, most recently ${age(last)}`}, such as
    <a class="mono" href=${queryString({ view: "decode", packet })}>${packet}</a>
  </p>`;
