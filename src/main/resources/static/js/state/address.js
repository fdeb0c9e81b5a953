// What a user has chosen is in the URL, so that a reload, Back and a shared link keep it.
import { queryString } from "../service/api.js";
import { redraw } from "./redraw.js";

/** @typedef {import("../service/api.js").Query} Query */

/** A server refuses a much longer URL, so a reload would fail. */
const LONGEST_VALUE = 3000;

/** @param {string} name @returns {string | undefined} */
export const param = (name) => new URLSearchParams(location.search).get(name) || history.state?.[name] || undefined;

/** The parts of a value with commas. @param {string} name */
export const listParam = (name) => (param(name) ?? "").split(",").filter((part) => part.trim());

/** @param {string} name */
export const stationLink = (name) => queryString({ station: name });

/** Changes parameters in a step that Back undoes. A map shows the new choice afresh. @param {Query} changes */
export function navigate(changes) {
  history.pushState(null, "", location.pathname + queryString(merged(changes)));
  redraw();
}

/** Changes parameters without a step in the history, as for typing. @param {Query} changes */
export function amend(changes) {
  const all = Object.entries(merged(changes));
  const fits = (/** @type {[string, unknown]} */ [, value]) => encodeURIComponent(`${value}`).length <= LONGEST_VALUE;
  // What is too long for a link stays in the history's entry, which also outlasts a reload.
  history.replaceState(
    Object.fromEntries(all.filter((entry) => !fits(entry))),
    "",
    location.pathname + queryString(Object.fromEntries(all.filter(fits))) + location.hash,
  );
  redraw();
}

/** @param {string} fragment without its #, or empty for none */
export function setFragment(fragment) {
  history.replaceState(history.state, "", location.pathname + location.search + (fragment && `#${fragment}`));
  redraw();
}

/** Goes to another address of this page. @param {string} link */
export function go(link) {
  history.pushState(null, "", link);
  redraw();
}

/** Links within the page only change the state, so they work on a link that is down. */
export function followLinks() {
  addEventListener("popstate", redraw);
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    const isPlain = !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (link && isPlain && link.origin === location.origin && link.pathname === location.pathname) {
      event.preventDefault();
      go(link.href);
    }
  });
}

/** @param {Query} changes @returns {Query} */
const merged = (changes) => ({
  ...history.state,
  ...Object.fromEntries(new URLSearchParams(location.search)),
  ...changes,
});
