import { clock } from "../../format/times.js";
import { html, repeat, when } from "../../libraries.js";
import { queryString, stationPath, unlessUnknown } from "../../service/api.js";
import { amend, countParam } from "../../state/address.js";
import { button } from "../../widgets/forms.js";
import { isOpen, quiet, row, section } from "../../widgets/parts.js";

const FIRST_SHOWN = 20;
const MOST_SHOWN = 1280;

/** The receptions in the range, newest first. How many are shown is in the URL. */
export class PacketSection {
  #data;
  #loader;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#loader = data.live.loader(
      (/** @type {{station: string, from?: string, to?: string, limit: number}} */ { station, ...query }, get) =>
        unlessUnknown(
          /** @type {Promise<PacketPage>} */ (get(`${stationPath(station)}/packets`, { ...query, order: "desc" })),
        ),
    );
  }

  get #limit() {
    return countParam("packets", FIRST_SHOWN, MOST_SHOWN);
  }

  update() {
    const { range, carrier } = this.#data;
    const isWanted = range && carrier && isOpen("packets");
    this.#loader.want(
      isWanted ? { station: carrier.station, from: range.from, to: range.to, limit: this.#limit } : undefined,
    );
  }

  view() {
    const title = this.#data.with ? `Raw packets of ${this.#data.carrier?.station}` : "Raw packets";
    return section("packets", title, () => {
      const { packets, next } = this.#loader.answer ?? {};
      const isLoading = this.#loader.answered?.limit !== this.#limit;
      return html`
        ${when(!packets?.length, () => quiet(packets ? "No packet is stored for this range." : "Loading…"))}
        <table class="packets">
          <tbody>${repeat(packets ?? [], ({ receivedAt, raw }) => receivedAt + raw, packetRow)}</tbody>
        </table>
        ${when(next, () =>
          this.#limit < MOST_SHOWN || isLoading
            ? row(button("Older", () => amend({ packets: 2 * this.#limit }), { disabled: isLoading }))
            : quiet("For older packets, choose an earlier range."),
        )}`;
    });
  }
}

/** @param {PacketPage["packets"][number]} packet */
const packetRow = ({ receivedAt, raw, error, timeIsEstimated }) => html`
  <tr>
    <td>${timeIsEstimated ? "about " : ""}${clock(receivedAt)}</td>
    <td>
      <a class="mono" href=${queryString({ view: "decode", packet: raw })} title="Decode this packet">${raw}</a>
      ${when(error, ({ message }) => html`<p class="notice small">${message}</p>`)}
    </td>
  </tr>`;
