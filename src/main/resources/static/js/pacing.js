/** Runs the work soon after a call, and once for a burst of calls. @param {number} milliseconds @param {() => void} work */
export function throttled(milliseconds, work) {
  let waiting = false;
  return () => {
    if (!waiting) {
      waiting = true;
      setTimeout(() => {
        waiting = false;
        work();
      }, milliseconds);
    }
  };
}

/** Gives signals of which each aborts the one before, so that a slow old answer never replaces a newer one. */
export function latestOnly() {
  let current = new AbortController();
  return () => {
    current.abort();
    current = new AbortController();
    return current.signal;
  };
}
