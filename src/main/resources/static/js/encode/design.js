import { parseNumber } from "../format/numbers.js";
import { ANALOG_CHANNELS } from "../format/telemetry.js";

/** @typedef {Record<string, string>} Row */

/**
 * The encoder's form, as it is typed. It is kept in the URL as JSON.
 * @typedef {{station: string, project: string, format: string, channels: Row[], bits: Row[]}} DesignForm
 */

/** @type {Row} */
export const NEW_CHANNEL = { name: "", unit: "", min: "0", max: "100" };
/** @type {Row} */
export const NEW_BIT = { name: "", label: "", sense: "1" };

/** @type {DesignForm} */
export const FIRST_DESIGN = {
  station: "N0CALL-11",
  project: "",
  format: "compressed",
  channels: [
    { name: "Battery", unit: "V", min: "0", max: "5" },
    { name: "Outside", unit: "degC", min: "-80", max: "60" },
  ],
  bits: [],
};

/**
 * Reads the URL's design. A link that was cut short gives none.
 * @param {string} text @returns {DesignForm | undefined}
 */
export function parseDesign(text) {
  try {
    const { station, project, format, channels, bits } = JSON.parse(text);
    /** @param {object[]} given @param {Row} blank */
    const rows = (given, blank) =>
      given.map((row) =>
        Object.fromEntries(Object.entries({ ...blank, ...row }).map(([column, value]) => [column, String(value)])),
      );
    return {
      station: String(station ?? ""),
      project: String(project ?? ""),
      format: String(format ?? FIRST_DESIGN.format),
      channels: rows(channels, NEW_CHANNEL),
      bits: rows(bits, NEW_BIT),
    };
  } catch {
    return undefined;
  }
}

/** The body for /encode/definitions. @param {DesignForm} form */
export const designRequest = ({ station, project, channels, bits }) => ({
  station: station.trim().toUpperCase(),
  project,
  channels: channels.map(({ name, unit, min, max }, index) => ({
    name,
    unit,
    min: parseNumber(`Channel ${index + 1} min`, min),
    max: parseNumber(`Channel ${index + 1} max`, max),
  })),
  bits,
});

/** A sample of a design: the values that a station sent, or else the middle of each range. @param {DesignForm} form */
export function sampleTelemetry(form) {
  const values = designRequest(form).channels.map(({ min, max }, index) => {
    const sent = Number(form.channels[index].sent);
    return sent >= min && sent <= max ? sent : Number(((min + max) / 2).toPrecision(12));
  });
  // The bits can follow only all five channels.
  return form.bits.length
    ? { values: [...values, 0, 0, 0, 0].slice(0, ANALOG_CHANNELS), bits: "10000000" }
    : { values };
}
