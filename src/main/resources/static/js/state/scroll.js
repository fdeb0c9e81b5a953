// A screen is empty until its answers come, so the browser cannot restore its scroll position by itself.
const SCROLLING = ["html", ".sidebar .station-list"];
const LONGEST_WAIT_MILLISECONDS = 15_000;

/** @type {{positions: number[], until: number} | undefined} */
let wanted;

export const scrollPositions = () => SCROLLING.map((css) => Math.round(document.querySelector(css)?.scrollTop ?? 0));

/** Says where a new screen should be scrolled to. @param {number[]} positions as the history's entry has them */
export function wantScroll(positions = SCROLLING.map(() => 0)) {
  wanted = { positions, until: Date.now() + LONGEST_WAIT_MILLISECONDS };
}

/** Runs after each drawing, until the screen has grown enough or the user has taken over. */
export function restoreScroll() {
  const { positions = [], until = 0 } = wanted ?? {};
  if (Date.now() < until) {
    SCROLLING.forEach((css, index) => {
      document.querySelector(css)?.scrollTo(0, positions[index]);
    });
    wanted = scrollPositions().join() === positions.join() ? undefined : wanted;
  }
}

export function stopRestoringOnInput() {
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => {
      wanted = undefined;
    });
  }
}
