import { DecodeScreen } from "./decode/screen.js";
import { EncodeScreen } from "./encode/screen.js";
import { ImportScreen } from "./import/screen.js";
import { html, nothing, render } from "./libraries.js";
import { followLinks, param } from "./state/address.js";
import { preference, SWITCHES, setPreference, watchColourScheme } from "./state/preferences.js";
import { onRedraw, redraw } from "./state/redraw.js";
import { restoreScroll, stopRestoringOnInput, wantScroll } from "./state/scroll.js";
import { StationListScreen } from "./station-list/screen.js";
import { StationScreen } from "./station-page/screen.js";
import { StatusScreen } from "./status/screen.js";
import { openQuestions } from "./widgets/dialog.js";

/**
 * One screen of the page.
 * @typedef {object} Screen
 * @property {() => void} update asks for the answers that the state needs, and drives the maps
 * @property {() => unknown} view the template for the state
 * @property {() => void} close
 */

/** @type {Record<string, {title: string, open: () => Screen}>} */
const VIEWS = {
  stations: { title: "Stations", open: () => new StationListScreen() },
  decode: { title: "Decode", open: () => new DecodeScreen() },
  encode: { title: "Encode", open: () => new EncodeScreen() },
  import: { title: "Import", open: () => new ImportScreen() },
  status: { title: "Status", open: () => new StatusScreen() },
};

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const menu = /** @type {HTMLElement} */ (document.querySelector(".menu"));

/** @type {{id: string, screen: Screen} | undefined} */
let current;

function draw() {
  const station = param("station");
  const asked = param("view") ?? "";
  const view = !station && Object.hasOwn(VIEWS, asked) ? asked : "stations";
  const id = `${view} ${station ?? ""}`;
  if (current?.id !== id) {
    if (current) {
      current.screen.close();
      main.focus({ preventScroll: true });
    }
    render(nothing, main);
    wantScroll(history.state?.scroll);
    current = { id, screen: station ? new StationScreen(station) : VIEWS[view].open() };
    document.title = `${station ?? VIEWS[view].title} · aprs-telemetry`;
  }
  current.screen.update();
  render(menuView(view), menu);
  const focused = ancestorsOf(document.activeElement);
  render([current.screen.view(), openQuestions()], main);
  keepFocusNear(focused);
  restoreScroll();
}

/** @param {Element | null} element @returns {HTMLElement[]} */
const ancestorsOf = (element) =>
  element instanceof HTMLElement ? [element, ...ancestorsOf(element.parentElement)] : [];

/** When a button removes itself, the keyboard goes on from its surroundings. @param {HTMLElement[]} focused */
function keepFocusNear(focused) {
  const nearest = focused.find(({ isConnected }) => isConnected);
  if (nearest && nearest !== focused[0] && document.activeElement === document.body) {
    nearest.tabIndex = -1;
    nearest.focus({ preventScroll: true });
  }
}

/** @param {string} shown */
const menuView = (shown) => html`
  <nav aria-label="Views">
    ${Object.entries(VIEWS).map(
      ([view, { title }]) => html`
        <a href=${view === "stations" ? "./" : `?view=${view}`} aria-current=${view === shown ? "page" : nothing}>
          ${title}
        </a>`,
    )}
    <a class="api" href="swagger-ui/index.html">API</a>
  </nav>
  <div class="preferences" role="group" aria-label="Units and time">
    ${Object.entries(SWITCHES).map(([name, [usual, other]]) => {
      const position = preference(name) === other ? other : usual;
      return html`
        <button type="button" title="Switch between ${usual} and ${other} ${name}"
            @click=${() => setPreference(name, position === usual ? other : usual)}>${position}</button>`;
    })}
  </div>`;

main.replaceChildren();
// The link's fragment would replace the map's view, which is kept there.
document.querySelector(".skip")?.addEventListener("click", (event) => {
  event.preventDefault();
  main.focus();
});
followLinks();
stopRestoringOnInput();
watchColourScheme();
onRedraw(draw);
// Ages and countdowns depend on the time.
setInterval(redraw, 1000);
redraw();
