// The form of definitions has a cell for each value. A cell's name is its path, such as "equations/0/1" or "hidden/a1".
import { parseNumber } from "../../format/numbers.js";
import { ANALOG_CHANNELS, BITS, senseOf } from "../../format/telemetry.js";

const IDENTITY = [0, 1, 0];

/** @param {Definitions} definitions @param {string} cell */
export function cellText(definitions, cell) {
  const [part, key, term] = cell.split("/");
  const index = Number(key);
  switch (part) {
    case "names":
    case "units":
      return definitions[part]?.[index] ?? "";
    case "equations":
      return String((definitions.equations?.[index] ?? IDENTITY)[Number(term)]);
    case "bitSense":
      return senseOf(definitions, index);
    case "name":
      return definitions.channels?.[key]?.name ?? "";
    case "hidden":
      return definitions.channels?.[key]?.hidden ? "true" : "";
    default:
      return definitions.project ?? "";
  }
}

/**
 * The operator's definitions with these cells changed. Only a channel that changes becomes the operator's, so the rest
 * still follows the air.
 * @param {StationDefinitions} current as the service has them now @param {Record<string, string>} edits
 * @returns {OwnDefinitions | undefined} nothing if the operator then has none
 */
export function withEdits(current, edits) {
  const changed = Object.keys(edits).filter((cell) => edits[cell].trim() !== cellText(current, cell));
  const text = (/** @type {string} */ cell) => (edits[cell] ?? cellText(current, cell)).trim();
  const has = (/** @type {string} */ part) => changed.some((cell) => cell.split("/")[0] === part);
  const upTo = (/** @type {number} */ count) => [...Array(count).keys()];
  /**
   * A channel that is not edited stays the operator's or the air's. Beyond the end of the operator's list, it is unset.
   * @template Value
   * @param {string} part @param {number} count @param {(Value | null)[] | undefined} own @param {Value} unset
   * @param {(index: number) => Value} edited
   */
  const list = (part, count, own, unset, edited) =>
    upTo(count).map((index) =>
      changed.some((cell) => `${cell}/`.startsWith(`${part}/${index}/`))
        ? edited(index)
        : own && index >= own.length
          ? unset
          : (own?.[index] ?? null),
    );
  const labels = (/** @type {"names" | "units"} */ part) =>
    list(part, ANALOG_CHANNELS + BITS, current.operator?.[part], "", (index) => text(`${part}/${index}`));
  const keys = [
    ...Object.keys(current.channels ?? {}),
    ...changed.filter((cell) => /^(name|hidden)\//.test(cell)).map((cell) => cell.split("/")[1]),
  ];
  const choices = keys
    .map(
      (key) =>
        /** @type {const} */ ([
          key,
          { name: text(`name/${key}`) || undefined, hidden: text(`hidden/${key}`) ? true : undefined },
        ]),
    )
    .filter(([, { name, hidden }]) => name || hidden);
  /** @type {OwnDefinitions} */
  const own = {
    ...current.operator,
    ...(has("names") && { names: labels("names") }),
    ...(has("units") && { units: labels("units") }),
    ...(has("equations") && {
      equations: list("equations", ANALOG_CHANNELS, current.operator?.equations, IDENTITY, (index) =>
        [..."abc"].map((letter, term) => parseNumber(`A${index + 1} ${letter}`, text(`equations/${index}/${term}`))),
      ),
    }),
    ...(has("bitSense") && {
      bitSense: upTo(BITS)
        .map((bit) => text(`bitSense/${bit}`))
        .join(""),
    }),
    ...(has("project") && { project: text("project") }),
    channels: choices.length ? Object.fromEntries(choices) : undefined,
  };
  return Object.values(own).some((part) => part !== undefined) ? own : undefined;
}
