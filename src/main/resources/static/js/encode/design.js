import { parseNumber } from "../format/numbers.js";
import { ANALOG_CHANNELS } from "../format/telemetry.js";

/** @typedef {Record<string, string>} Row */

/**
 * The encoder's form, as it is typed. It is kept in the URL as JSON.
 * A channel's "sent" is its reading in the sample, and "sample" has what was typed of the sample's other fields.
 * @typedef {{station: string, project: string, format: string, channels: Row[], bits: Row[], sample: Row}} DesignForm
 */

/** @type {Row} */
export const NEW_CHANNEL = { name: "", unit: "", min: "0", max: "100" };

/** The ways to give a channel, each with its title and its fields: a name, a label and a first value. @type {Record<string, [string, string[][]]>} */
export const KINDS = {
  range: [
    "A range",
    [
      ["min", "Min", "0"],
      ["max", "Max", "100"],
    ],
  ],
  adc: [
    "An ADC",
    [
      ["bits", "ADC bits", "12"],
      ["referenceV", "Reference, V", "3.3"],
      ["divider", "Divider, (R1 + R2) / R2", "1"],
    ],
  ],
  points: ["Measurements", [["points", "Raw count = value; …", "100 = 0.5; 900 = 4.5"]]],
};

/** @param {Row} channel */
export const kindOf = ({ kind }) => (Object.hasOwn(KINDS, kind) ? kind : "range");

/** The fields of a channel's kind, with what they hold. @param {Row} channel */
export const fieldsOf = (channel) =>
  KINDS[kindOf(channel)][1].map(([name, label, first]) => ({ name, label, value: channel[name] ?? first }));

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
  sample: {},
};

/**
 * Reads the URL's design. A link that was cut short gives none.
 * @param {string} text @returns {DesignForm | undefined}
 */
export function parseDesign(text) {
  try {
    const { station, project, format, channels, bits, sample } = JSON.parse(text);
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
      sample: rows([sample], {})[0],
    };
  } catch {
    return undefined;
  }
}

/** The body for /encode/definitions. @param {DesignForm} form */
export const designRequest = ({ station, project, channels, bits }) => ({
  station: station.trim().toUpperCase(),
  project,
  channels: channels.map((channel, index) => ({
    name: channel.name,
    unit: channel.unit,
    ...scaleOf(channel, `Channel ${index + 1}`),
  })),
  bits,
});

/** @param {Row} channel @param {string} title */
function scaleOf(channel, title) {
  const fields = fieldsOf(channel);
  if (kindOf(channel) === "points") {
    const points = fields[0].value.split(";").filter((point) => point.trim());
    return { points: points.map((point, index) => parsePoint(`${title} point ${index + 1}`, point)) };
  }
  const numbers = Object.fromEntries(fields.map(({ name, value }) => [name, parseNumber(`${title} ${name}`, value)]));
  return kindOf(channel) === "adc" ? { adc: numbers } : numbers;
}

/** @param {string} title @param {string} text */
function parsePoint(title, text) {
  const parts = text.split("=");
  if (parts.length !== 2) {
    throw new Error(`${title} is "${text.trim()}"; it must be a raw count and its value, such as 512 = 25.5`);
  }
  return parts.map((part) => parseNumber(title, part));
}

/** The sample's reading of a channel until one is typed. @param {Design} made @param {number} index */
export const middleOf = ({ ranges }, index) => {
  const [min, max] = ranges[index];
  return Number(((min + max) / 2).toFixed(Math.max(0, Math.min(20, 2 - Math.floor(Math.log10(max - min))))));
};

/**
 * The body for /encode.
 * @param {DesignForm} form @param {Design} made @param {Row} sample all its fields, typed or not
 */
export function sampleRequest(form, made, { sequence, latitude, longitude, altitudeM, symbol, bits }) {
  const values = form.channels.map(({ sent }, index) =>
    sent?.trim() ? parseNumber(`Reading ${index + 1}`, sent) : middleOf(made, index),
  );
  return {
    source: form.station.trim().toUpperCase(),
    position: {
      format: form.format,
      latitude: parseNumber("Latitude", latitude),
      longitude: parseNumber("Longitude", longitude),
      altitudeM: altitudeM.trim() ? parseNumber("Altitude", altitudeM) : undefined,
      symbol,
    },
    telemetry: {
      sequence: parseNumber("Sequence", sequence),
      equations: made.equations,
      // The bits can follow only all five channels.
      ...(form.bits.length
        ? { values: [...values, 0, 0, 0, 0].slice(0, ANALOG_CHANNELS), bits: bits.trim() }
        : { values }),
    },
  };
}
