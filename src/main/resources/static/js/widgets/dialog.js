import { html, repeat, when } from "../libraries.js";
import { Cancelled } from "../state/action.js";
import { redraw } from "../state/redraw.js";
import { button } from "./forms.js";

/** The questions that wait for an answer, each as the template of its dialog. @type {Set<() => unknown>} */
const questions = new Set();

/** Opens its dialog for as long as a template shows it, and then gives the focus back. */
class ModalDialog extends HTMLElement {
  /** @type {Element | null} */
  #opener = null;

  connectedCallback() {
    this.#opener = document.activeElement;
    this.querySelector("dialog")?.showModal();
  }

  disconnectedCallback() {
    if (this.#opener instanceof HTMLElement) {
      this.#opener.focus({ preventScroll: true });
    }
  }
}
customElements.define("modal-dialog", ModalDialog);

/**
 * A form above the page, so it is on the screen wherever it was asked for.
 * @param {string} title @param {unknown} content
 * @param {{submit?: string, isBusy?: boolean, onSubmit: (entered: FormData) => void, onCancel: () => void}} actions
 */
export function dialog(title, content, { submit, isBusy, onSubmit, onCancel }) {
  const send = (/** @type {Event} */ event) => {
    event.preventDefault();
    onSubmit(new FormData(/** @type {HTMLFormElement} */ (event.target)));
  };
  return html`
    <modal-dialog>
      <dialog class="card" aria-label=${title} @close=${onCancel}>
        <form class="stack" @submit=${send}>
          <h2>${title}</h2>
          ${content}
          <div class="row">
            ${when(submit, () => button("Cancel", onCancel))}
            <button class="primary" ?disabled=${isBusy}>${submit ?? "Close"}</button>
          </div>
        </form>
      </dialog>
    </modal-dialog>`;
}

/**
 * Asks the user, and rejects with {@link Cancelled} if the dialog is closed.
 * @param {string} title @param {unknown} content @param {string} submit the button's text @returns {Promise<FormData>}
 */
export function ask(title, content, submit) {
  /** @type {() => unknown} */
  let question;
  /** @type {Promise<FormData>} */
  const answer = new Promise((resolve, reject) => {
    question = () => dialog(title, content, { submit, onSubmit: resolve, onCancel: () => reject(new Cancelled()) });
    questions.add(question);
  });
  redraw();
  return answer.finally(() => {
    questions.delete(question);
    redraw();
  });
}

/** Shows something until the user closes it. @param {string} title @param {() => unknown} content */
export function tell(title, content) {
  const close = () => {
    questions.delete(message);
    redraw();
  };
  const message = () => dialog(title, content(), { onSubmit: close, onCancel: close });
  questions.add(message);
  redraw();
}

export const openQuestions = () =>
  repeat(
    questions,
    (question) => question,
    (question) => question(),
  );
