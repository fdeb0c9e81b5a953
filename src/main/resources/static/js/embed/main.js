// The pages that any site may frame. They only read, and import nothing that knows of the token.
import { render } from "../libraries.js";
import { param } from "../state/address.js";
import { overridePreference, SWITCHES, watchColourScheme } from "../state/preferences.js";
import { onRedraw, redraw } from "../state/redraw.js";

for (const name of Object.keys(SWITCHES)) {
  overridePreference(name, param(name) ?? "");
}
const screen = location.pathname.endsWith("/chart")
  ? new (await import("./chart.js")).EmbeddedChart()
  : new (await import("./map.js")).EmbeddedMap();
const main = /** @type {HTMLElement} */ (document.querySelector("main"));

main.replaceChildren();
watchColourScheme();
onRedraw(() => {
  screen.update();
  render(screen.view(), main);
});
setInterval(redraw, 1000);
redraw();
