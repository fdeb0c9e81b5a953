import { redraw } from "../../state/redraw.js";
import { LEFT_PX, RIGHT_PX } from "./plot.js";

/** A press that moves less than this is a tap, which places the cursor. */
const DRAG_PX = 8;

/** The cursor and the selection of the charts, as shares of their width. A mouse, a pen and a finger work alike. */
export class ChartPointer {
  /** @type {number | undefined} */
  cursor;
  /** @type {[from: number, to: number] | undefined} */
  selection;
  /** @type {{share: number, clientX: number} | undefined} */
  #press;
  #onSelect;

  /** @param {(chart: string | undefined, from: number, to?: number) => void} onSelect a tap has no end */
  constructor(onSelect) {
    this.#onSelect = onSelect;
  }

  /** @param {PointerEvent} event */
  handleEvent(event) {
    const area = /** @type {HTMLElement} */ (event.currentTarget);
    const { left, width } = area.getBoundingClientRect();
    const share = Math.max(0, Math.min(1, (event.clientX - left - LEFT_PX) / (width - LEFT_PX - RIGHT_PX)));
    if (event.type === "pointerdown" && event.button === 0) {
      this.#press = { share, clientX: event.clientX };
      this.cursor = share;
      area.setPointerCapture(event.pointerId);
    } else if (event.type === "pointermove") {
      this.cursor = share;
      const isDrag = this.#press && Math.abs(event.clientX - this.#press.clientX) >= DRAG_PX;
      const start = this.#press?.share ?? 0;
      this.selection = isDrag && start !== share ? [Math.min(start, share), Math.max(start, share)] : undefined;
    } else if (event.type === "pointerleave") {
      // A finger leaves with every tap, and its reading should stay.
      this.cursor = event.pointerType === "mouse" ? undefined : this.cursor;
    } else {
      if (event.type === "pointerup" && this.selection) {
        this.#onSelect(area.dataset.key, ...this.selection);
        this.cursor = undefined;
      } else if (event.type === "pointerup" && this.#press) {
        this.#onSelect(area.dataset.key, share);
      }
      this.#press = this.selection = undefined;
    }
    redraw();
  }
}
