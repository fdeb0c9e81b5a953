import { html } from "../libraries.js";
import { redraw } from "../state/redraw.js";
import { button } from "./forms.js";

const CONFIRM_MILLISECONDS = 2000;

/** @type {{text: string, outcome: string, at: number} | undefined} */
let last;

/** @param {string} text */
export function copyable(text) {
  const wasJustAsked = last?.text === text && Date.now() - last.at < CONFIRM_MILLISECONDS;
  return html`
    <div class="copyable"><pre>${text}</pre>${button(wasJustAsked ? last?.outcome : "Copy", () => copy(text))}</div>`;
}

/** @param {string} text */
async function copy(text) {
  const isCopied = navigator.clipboard
    ? await navigator.clipboard.writeText(text).then(
        () => true,
        () => copyBySelecting(text),
      )
    : copyBySelecting(text);
  last = { text, outcome: isCopied ? "Copied" : "Not copied", at: Date.now() };
  redraw();
}

/** A page over plain HTTP has no clipboard, but browsers still obey the older command. @param {string} text */
function copyBySelecting(text) {
  const focused = document.activeElement;
  const source = Object.assign(document.createElement("textarea"), {
    value: text,
    readOnly: true,
    className: "unseen",
  });
  // Nothing outside an open dialog can be selected.
  (document.querySelector("dialog[open]") ?? document.body).append(source);
  source.focus({ preventScroll: true });
  source.setSelectionRange(0, text.length);
  const isCopied = document.execCommand("copy");
  source.remove();
  if (focused instanceof HTMLElement) {
    focused.focus({ preventScroll: true });
  }
  return isCopied;
}
