import { html } from "../libraries.js";
import { fileUrl, queryString } from "../service/api.js";
import { localTime, usUnits } from "../state/preferences.js";
import { copyable } from "./copyable.js";
import { tell } from "./dialog.js";
import { button } from "./forms.js";

/**
 * A button that gives the HTML for another site.
 * @param {"map" | "chart"} what @param {string} title @param {number} height
 * @param {() => import("../service/api.js").Query} query
 */
export const embedButton = (what, title, height, query) =>
  button("Embed", () => show(what, title, height, query()), { label: `Embed: ${title}` });

/** @param {string} what @param {string} title @param {number} height @param {import("../service/api.js").Query} query */
function show(what, title, height, query) {
  const preferences = { units: usUnits() ? "US" : undefined, time: localTime() ? "Local" : undefined };
  const address = fileUrl(`embed/${what}`) + queryString({ ...query, ...preferences });
  const code = `<iframe src="${escaped(address)}" title="${escaped(title)}" width="100%" height="${height}" style="border:0"></iframe>`;
  tell(
    `Embed this ${what}`,
    () => html`
      <p class="quiet">Paste this into a page of any site. Its readers must be able to reach ${location.host}.</p>
      ${copyable(code)}
      <div class="row"><a class="button" href=${address} target="_blank">Preview</a></div>`,
  );
}

/** A title has names from the air, and is pasted into someone's HTML. @param {string} text */
const escaped = (text) =>
  text.replace(/[&<>"']/g, (character) => (character === "&" ? "&amp;" : `&#${character.charCodeAt(0)};`));
