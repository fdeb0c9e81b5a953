import { html, when } from "../libraries.js";
import { fileUrl } from "../service/api.js";
import { allSymbols } from "../service/settings.js";
import { memoized } from "../state/redraw.js";

const FONT = "webjars/mdi__font/7.4.47/css/materialdesignicons.min.css";

/** The font is larger than the rest of the page, so only a screen with icons loads it. */
const loadFont = memoized(() =>
  document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: fileUrl(FONT) })),
);

/** An overlay character stands for the alternate table. @param {string} symbol */
export const symbolOf = (symbol) => allSymbols()?.get(symbol[0] === "/" ? symbol : `\\${symbol[1]}`);

/** A symbol as an icon, with its overlay, and an arrow if it has a heading. @param {string} symbol @param {number} [heading] */
export function symbolIcon(symbol, heading) {
  loadFont();
  const { kind = "other", icon = "circle-medium", name = "" } = symbolOf(symbol) ?? {};
  return html`
    <span class="symbol ${kind}" role="img" aria-label=${name}>
      ${when(heading, () => html`<span class="heading" .style=${`rotate:${heading}deg`}></span>`)}
      <span class="mdi mdi-${icon}"></span>
      ${when(/^\w/.test(symbol), () => html`<span class="overlay">${symbol[0]}</span>`)}
    </span>`;
}
