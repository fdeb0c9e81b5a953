// What a user has chosen is in the URL, so that a reload, Back and a shared link keep it.
import { queryString } from "../service/api.js";
import { redraw } from "./redraw.js";
import { scrollPositions } from "./scroll.js";

/** @typedef {import("../service/api.js").Query} Query */
/** @typedef {{params: Query, fragment: string}} Address */

/** A server refuses a much longer URL, so a reload would fail. */
const LONGEST_VALUE = 3000;

/** Browsers refuse more than about 100 changes of the history in 30 seconds, so fast typing is written less often. */
const [FREE_WRITES, PERIOD_MILLISECONDS, PAUSE_MILLISECONDS] = [40, 30_000, 700];

/** When the history was lately changed. @type {number[]} */
let writes = [];

/** The address while it waits to be written. @type {Address | undefined} */
let unwritten;

/** @returns {Address} */
const address = () =>
  unwritten ?? {
    params: { ...history.state?.params, ...Object.fromEntries(new URLSearchParams(location.search)) },
    fragment: location.hash.slice(1),
  };

/** @param {string} name @returns {string | undefined} */
export const param = (name) => String(address().params[name] ?? "") || undefined;

/** The parts of a value with commas. @param {string} name */
export const listParam = (name) => (param(name) ?? "").split(",").filter((part) => part.trim());

/** A whole number, kept within its bounds. @param {string} name @param {number} least @param {number} most */
export const countParam = (name, least, most) => Math.min(most, Math.max(least, Math.round(Number(param(name))) || 0));

/** The fragment without its #. */
export const fragment = () => address().fragment;

/** @param {string} name */
export const stationLink = (name) => queryString({ station: name });

/** Changes parameters in a step that Back undoes. A map shows the new choice afresh. @param {Query} changes */
export const navigate = (changes) => go(location.pathname + queryString({ ...address().params, ...changes }));

/** Changes parameters without a step in the history, as for typing. @param {Query} changes */
export const amend = (changes) => replace({ ...address(), params: { ...address().params, ...changes } });

/** @param {string} text without its #, or empty for none */
export const setFragment = (text) => replace({ ...address(), fragment: text });

/** Goes to another address of this page. @param {string} link */
export function go(link) {
  write();
  history.pushState(null, "", link);
  redraw();
}

/** Links within the page only change the state, so they work on a link that is down. */
export function followLinks() {
  addEventListener("beforeunload", write);
  addEventListener("popstate", () => {
    unwritten = undefined;
    redraw();
  });
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    const isPlain = !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (link && isPlain && link.origin === location.origin && link.pathname === location.pathname) {
      event.preventDefault();
      go(link.href);
    }
  });
}

/** @param {Address} next */
function replace(next) {
  const isWaiting = unwritten !== undefined;
  unwritten = next;
  writes = writes.filter((time) => Date.now() - time < PERIOD_MILLISECONDS);
  if (writes.length < FREE_WRITES) {
    write();
  } else if (!isWaiting) {
    setTimeout(() => unwritten && write(), PAUSE_MILLISECONDS);
  }
  redraw();
}

/** What is too long for a link stays in the history's entry, which also outlasts a reload. */
function write() {
  const { params, fragment: text } = address();
  const all = Object.entries(params);
  const fits = (/** @type {[string, unknown]} */ [, value]) => encodeURIComponent(`${value}`).length <= LONGEST_VALUE;
  history.replaceState(
    { params: Object.fromEntries(all.filter((entry) => !fits(entry))), scroll: scrollPositions() },
    "",
    location.pathname + queryString(Object.fromEntries(all.filter(fits))) + (text && `#${text}`),
  );
  writes.push(Date.now());
  unwritten = undefined;
}
