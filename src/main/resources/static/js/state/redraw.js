/** @type {(() => void) | undefined} */
let draw;
let isDue = false;

/** @param {() => void} listener draws the whole page from the state */
export function onRedraw(listener) {
  draw = listener;
}

/** Whatever changes the state calls this. Several changes in one event make one drawing. */
export function redraw() {
  if (!isDue) {
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      draw?.();
    });
  }
}

/**
 * Keeps a function's last result for as long as its arguments are the same, since the page is drawn every second.
 * @template {unknown[]} Arguments @template Result
 * @param {(...values: Arguments) => Result} compute @returns {(...values: Arguments) => Result}
 */
export function memoized(compute) {
  /** @type {{values: Arguments, result: Result} | undefined} */
  let last;
  return (...values) => {
    if (!last || values.some((value, index) => value !== last?.values[index])) {
      last = { values, result: compute(...values) };
    }
    return last.result;
  };
}
