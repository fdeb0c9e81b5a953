import { redraw } from "./redraw.js";

/** What has been typed into a form and not yet saved, by the name of each field. */
export class Draft {
  /** @type {Record<string, string>} */
  edits = {};

  /** A field shows what was typed, and until then its saved value. @param {string} name @param {string} saved */
  field(name, saved = "") {
    return {
      name,
      value: this.edits[name] ?? saved,
      onInput: (/** @type {string} */ value) => {
        this.edits = { ...this.edits, [name]: value };
        redraw();
      },
    };
  }

  /** Forgets these edits, but none that was made since. @param {Record<string, string>} saved */
  forget(saved = this.edits) {
    this.edits = Object.fromEntries(Object.entries(this.edits).filter(([name, value]) => saved[name] !== value));
    redraw();
  }
}
