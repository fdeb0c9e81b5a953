import { html } from "../libraries.js";
import { StationMap } from "../map-view/station-map.js";
import { choice } from "../map-view/view-data.js";
import { fileUrl, queryString } from "../service/api.js";
import { param } from "../state/address.js";
import { failure, liveBadge, notice } from "../widgets/parts.js";

/** The map alone. */
export class EmbeddedMap {
  #map = new StationMap({ isEmbedded: true });

  update() {
    this.#map.update(false);
  }

  view() {
    const { data, element, bbox, boxError } = this.#map;
    const page = fileUrl("") + queryString({ ...choice(), bbox });
    return html`
      <div class="embedded-map">
        ${element}
        <div class="corner">
          <div class="row">
            ${liveBadge(data.status, param("at") ? `As of ${param("at")}` : "Live")}
            <a class="small" href=${page} target="_blank">Larger map</a>
          </div>
          ${failure(data.live.failed)} ${notice(boxError)}
        </div>
      </div>`;
  }
}
