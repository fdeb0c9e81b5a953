// All text enters the page through these functions, as text nodes. Nothing is ever parsed as HTML.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} properties
 * @param {...Child} children
 * @returns {NoInfer<HTMLElementTagNameMap[Tag]>}
 */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  return fill(element, ...children);
}

/**
 * @template {HTMLElement} Parent
 * @param {Parent} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
  return parent;
}

/** @param {string} className @param {...Child} children */
export const div = (className, ...children) => el("div", { className }, ...children);

/** @param {string} text @param {() => void} onclick @param {Partial<HTMLButtonElement>} more */
export const button = (text, onclick, more = {}) => el("button", { type: "button", onclick, ...more }, text);

/** @param {string} label @param {HTMLElement} control */
export const field = (label, control) => el("label", { className: "field" }, el("span", {}, label), control);

/** @param {string} title @param {string} lead */
export const heading = (title, lead) => el("header", {}, el("h1", {}, title), el("p", { className: "quiet" }, lead));

/** @param {string[]} titles @param {Child[][]} rows */
export function table(titles, rows) {
  const head = el("thead", {}, el("tr", {}, ...titles.map((title) => el("th", { scope: "col" }, title))));
  return div(
    "scroll",
    el(
      "table",
      {},
      head,
      el("tbody", {}, ...rows.map((cells) => el("tr", {}, ...cells.map((cell) => el("td", {}, cell))))),
    ),
  );
}

/** @typedef {[label: string, value: string | undefined, unit?: string]} Fact */

/** Labelled values; those without a value are left out. @param {string} className @param {Fact[]} facts */
export function factList(className, facts) {
  const shown = facts.filter(([, value]) => value);
  return el(
    "dl",
    { className },
    ...shown.map(([label, value, unit]) =>
      div("", el("dt", {}, label), el("dd", {}, value, unit && el("small", {}, ` ${unit}`))),
    ),
  );
}

/** @param {string} text */
export function copyable(text) {
  const content = el("pre", {}, text);
  const copy = button("Copy", async () => {
    // Without HTTPS there is no clipboard, and the selection is the next best thing.
    getSelection()?.selectAllChildren(content);
    copy.textContent = await (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(
      () => "Copied",
      () => "Selected",
    );
    setTimeout(() => fill(copy, "Copy"), 1500);
  });
  return div("copyable", content, copy);
}

/** @param {unknown} failure */
export const message = (failure) => (failure instanceof Error ? failure.message : String(failure));

/** A place for the service's message, and a way to run work whose failure shows there. */
export function alertBox() {
  const element = el("p", { className: "notice", role: "alert" });
  /** @param {() => Promise<unknown>} work */
  async function attempt(work) {
    try {
      await work();
      fill(element);
    } catch (failure) {
      if (!(failure instanceof DOMException && failure.name === "AbortError")) {
        fill(element, message(failure));
      }
    }
  }
  return { element, attempt };
}

/** The value of one of the style sheet's colours, for a canvas. @param {string} name */
export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
