import { redraw } from "./redraw.js";

/** The user has closed a dialog, which is no failure. */
export class Cancelled extends Error {}

/** Something that a button does. It runs once at a time, and keeps its failure for the page to show. */
export class Action {
  isBusy = false;
  /** @type {string | undefined} */
  error;

  /** @param {() => unknown} work */
  async run(work) {
    if (this.isBusy) {
      return;
    }
    this.isBusy = true;
    this.error = undefined;
    redraw();
    try {
      await work();
    } catch (failure) {
      this.error = failure instanceof Cancelled ? undefined : messageOf(failure);
    }
    this.isBusy = false;
    redraw();
  }
}

/** @param {unknown} failure */
export const messageOf = (failure) => (failure instanceof Error ? failure.message : String(failure));
