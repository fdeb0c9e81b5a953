// Templates put text into the page as text nodes. Nothing from a packet is ever parsed as HTML.
import { roughly } from "../format/times.js";
import { html, when } from "../libraries.js";
import { amend, listParam } from "../state/address.js";

/** @param {string} title @param {string} lead */
export const heading = (title, lead) => html`<header><h1>${title}</h1><p class="quiet">${lead}</p></header>`;

/** @param {string} title @param {unknown} content */
export const card = (title, content) => html`<section class="card stack"><h2>${title}</h2>${content}</section>`;

/** @param {string} text */
export const quiet = (text) => html`<p class="quiet">${text}</p>`;

/** @param {unknown[]} items */
export const row = (...items) => html`<div class="row">${items}</div>`;

/** @param {string | undefined} message */
export const notice = (message) => html`<p class="notice" role="alert" ?hidden=${!message}>${message}</p>`;

/** @param {{error?: string, isRetrying: boolean} | undefined} loader */
export const failure = (loader) => notice(loader?.isRetrying ? `${loader.error}. Trying again…` : loader?.error);

/** @param {string[]} titles @param {unknown[][]} rows */
export const table = (titles, rows) => html`
  <div class="scroll">
    <table>
      <thead><tr>${titles.map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
      <tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
    </table>
  </div>`;

/**
 * Labelled values. Those without a value are left out.
 * @param {string} className @param {import("../format/units.js").Fact[]} facts
 */
export const factList = (className, facts) => html`
  <dl class=${className}>
    ${facts
      .filter(([, value]) => value)
      .map(
        ([label, value, unit, note]) => html`
          <div>
            <dt>${label}</dt>
            <dd>${value}${when(unit, () => html` <small>${unit}</small>`)}</dd>
            ${when(note, () => html`<dd class="old">${note}</dd>`)}
          </div>`,
      )}
  </dl>`;

/** @param {string} id */
export const isOpen = (id) => listParam("open").includes(id);

/** @param {string} id */
export const toggle = (id) =>
  amend({ open: (isOpen(id) ? listParam("open").filter((other) => other !== id) : [...listParam("open"), id]).join() });

/**
 * A card that folds, and is open while the URL names it.
 * @param {string} id @param {unknown} title @param {() => unknown} content
 */
export function section(id, title, content) {
  const onClick = (/** @type {Event} */ event) => {
    event.preventDefault();
    toggle(id);
  };
  return html`
    <details class="card" id=${id} ?open=${isOpen(id)}>
      <summary @click=${onClick}>${title}</summary>
      ${when(isOpen(id), () => html`<div class="stack">${content()}</div>`)}
    </details>`;
}

/** @param {import("../service/live-data.js").LiveStatus} status @param {string} liveText */
export function liveBadge({ state, currentAt }, liveText = "Live") {
  const stale = currentAt ? `Not live, as of ${roughly(Date.now() - currentAt)} ago` : "Not live";
  const text = { live: liveText, loading: "Loading", stale }[state];
  return html`<span class="live ${state === "live" ? "current" : state}">${text}</span>`;
}
