import { number } from "../../format/numbers.js";
import { clock } from "../../format/times.js";
import { quantity } from "../../format/units.js";
import { html } from "../../libraries.js";
import { unlessUnknown } from "../../service/api.js";
import { stationLink } from "../../state/address.js";
import { isOpen, quiet, section, table } from "../../widgets/parts.js";

/** Who heard the station in the range. While the section is open, they are on the map too. */
export class ReceiverSection {
  #data;
  #loader;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#loader = data.live.loader((/** @type {import("../../service/api.js").Query} */ query, get) =>
      unlessUnknown(/** @type {Promise<{receivers: Receiver[]}>} */ (get(`${data.path}/receivers`, query))),
    );
  }

  get shown() {
    return this.#loader.answer?.receivers;
  }

  update() {
    const { range } = this.#data;
    this.#loader.want(
      range && isOpen("receivers") ? { from: range.from, to: range.to, with: this.#data.with } : undefined,
    );
  }

  view() {
    return section("receivers", "Receivers", () =>
      this.shown?.length
        ? table(["Gateway", "Packets", "Direct", "Farthest", "Best signal", "Last"], this.shown.map(row))
        : quiet(this.shown ? "No gateway heard it on the air in this range." : "Loading…"),
    );
  }
}

/** @param {Receiver} receiver */
function row({ station, packets, direct, position, maxDistanceKm, signal, last }) {
  const figures = [
    signal?.rssiDbm !== undefined && `${signal.rssiDbm} dBm`,
    signal?.snrDb !== undefined && `SNR ${signal.snrDb} dB`,
  ];
  return [
    position ? html`<a href=${stationLink(station)}>${station}</a>` : station,
    number(packets),
    number(direct),
    maxDistanceKm === undefined ? "" : quantity({ unit: "km" }, maxDistanceKm),
    figures.filter(Boolean).join(", "),
    clock(last),
  ];
}
