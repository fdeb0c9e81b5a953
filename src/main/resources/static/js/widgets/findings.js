import { html, when } from "../libraries.js";
import { copyable } from "./copyable.js";

/**
 * What is wrong, with the bytes that it is about and the mended packet.
 * @param {Notice & {severity: string, fixed?: string}} finding @param {unknown} [place]
 */
export const findingBox = ({ code, message, severity, fixed }, place) => html`
  <div class="finding stack">
    <p class="notice ${severity === "error" ? "" : severity}"><strong>${severity}</strong> ${message} <small>${code}</small></p>
    ${place} ${when(fixed, (packet) => html`<div><span class="quiet small">Mended</span>${copyable(packet)}</div>`)}
  </div>`;
