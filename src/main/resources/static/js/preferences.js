import { button } from "./dom.js";

/** Each switch with its two positions, the default first. */
const SWITCHES = { units: ["Metric", "US"], time: ["UTC", "Local"] };
const changes = new EventTarget();

/** @type {Map<string, string | null>} */
const chosen = new Map(Object.keys(SWITCHES).map((name) => [name, stored((storage) => storage.getItem(keyOf(name)))]));

/** @param {string} name */
function keyOf(name) {
  return `aprs-telemetry.${name}`;
}

/** A browser may refuse its storage, and the choice then lasts for this page. @param {(storage: Storage) => string | null | void} use */
function stored(use) {
  try {
    return use(localStorage) ?? null;
  } catch {
    return null;
  }
}

export const usUnits = () => chosen.get("units") === "US";
export const localTime = () => chosen.get("time") === "Local";

/** @param {() => void} redraw */
export const onPreferences = (redraw) => changes.addEventListener("change", redraw);

/** A button for each switch, which shows its position. */
export const preferenceButtons = () =>
  Object.entries(SWITCHES).map(([name, [usual, other]]) => {
    const position = () => (chosen.get(name) === other ? other : usual);
    const control = button(
      position(),
      () => {
        chosen.set(name, position() === usual ? other : usual);
        stored((storage) => storage.setItem(keyOf(name), position()));
        control.textContent = position();
        changes.dispatchEvent(new Event("change"));
      },
      { title: `Switch between ${usual} and ${other} ${name}` },
    );
    return control;
  });
