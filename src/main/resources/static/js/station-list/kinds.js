/** @typedef {keyof typeof KINDS} Kind */

/**
 * In the order of drawing, so that the rare ones lie on top. An outline is corners around the centre; none is a disc.
 */
export const KINDS = {
  fixed: {
    label: "Fixed",
    colour: "c5",
    outline: [
      [-0.7, -0.7],
      [0.7, -0.7],
      [0.7, 0.7],
      [-0.7, 0.7],
    ],
  },
  weather: {
    label: "Weather",
    colour: "c2",
    outline: [
      [0, -1.15],
      [1.15, 0],
      [0, 1.15],
      [-1.15, 0],
    ],
  },
  vehicle: {
    label: "Vehicle",
    colour: "c0",
    outline: [
      [0, -1.2],
      [1.1, 0.9],
      [-1.1, 0.9],
    ],
  },
  balloon: { label: "Balloon", colour: "c1", outline: [] },
};

/** The symbol codes of things that move, in the primary table and in the alternate one. */
const VEHICLES = { primary: ">kjuvURsYb<[^'Xgaf=CFPe*()", alternate: ">kuvs^[" };

/** @param {Pick<Station, "position" | "weather">} station @returns {Kind} */
export function kindOf({ position, weather }) {
  const [table, code] = position?.symbol ?? "//";
  if (code === "O") {
    return "balloon";
  }
  if (code === "_" || (weather && !position?.speedKmh)) {
    return "weather";
  }
  return (table === "/" ? VEHICLES.primary : VEHICLES.alternate).includes(code) || position?.speedKmh
    ? "vehicle"
    : "fixed";
}
