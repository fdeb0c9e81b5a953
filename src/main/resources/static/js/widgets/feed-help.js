import { html } from "../libraries.js";
import { copyable } from "./copyable.js";

/** How to connect a feed, for the empty page and the status page. */
export const feedHelp = () => html`
  <p class="quiet">For APRS-IS, start the service with your callsign, and a place with a radius in km:</p>
  ${copyable("--aprs.is.host=rotate.aprs2.net --aprs.is.callsign=N0CALL --aprs.is.filter=r/45.5/12.25/300")}
  <p class="quiet">For a KISS modem such as Dire Wolf:</p>
  ${copyable("--aprs.kiss.host=localhost")}
  <p class="quiet">
    With the Debian package, set the same in <code>/etc/aprs-telemetry/application.yaml</code>, and restart the service.
  </p>`;
