import { redraw } from "./redraw.js";

/** Each switch with its two positions, the default first. */
export const SWITCHES = { units: ["Metric", "US"], time: ["UTC", "Local"] };

const PREFIX = "aprs-telemetry.";

/** A browser may refuse its storage, and a choice then lasts for this page. @type {Map<string, string | undefined>} */
const unsaved = new Map();
let isDark = false;

/** @param {string} name */
export function preference(name) {
  try {
    return unsaved.has(name) ? unsaved.get(name) : (localStorage.getItem(PREFIX + name) ?? undefined);
  } catch {
    return undefined;
  }
}

/** @param {string} name @param {string | undefined} value */
export function setPreference(name, value) {
  try {
    if (value === undefined) {
      localStorage.removeItem(PREFIX + name);
    } else {
      localStorage.setItem(PREFIX + name, value);
    }
  } catch {
    unsaved.set(name, value);
  }
  redraw();
}

/** Sets a preference for this page alone. @param {string} name @param {string} value */
export function overridePreference(name, value) {
  unsaved.set(name, value);
}

export const usUnits = () => preference("units") === "US";
export const localTime = () => preference("time") === "Local";

/** Changes whenever a canvas must be drawn again, since it keeps the colours and labels that it was drawn with. */
export const appearance = () => `${isDark} ${usUnits()} ${localTime()}`;

export function watchColourScheme() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  isDark = dark.matches;
  dark.addEventListener("change", () => {
    isDark = dark.matches;
    redraw();
  });
}

/** The value of one of the style sheet's colours, for a canvas. @param {string} name */
export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
