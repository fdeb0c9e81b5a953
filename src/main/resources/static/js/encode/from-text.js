import { ANALOG_CHANNELS } from "../format/telemetry.js";
import { stationPath } from "../service/api.js";

/**
 * A packet's text readings as channels.
 * @typedef {object} Origin
 * @property {Decoded} packet
 * @property {Record<string, string>[]} channels their names, units, ranges and the values that were sent
 * @property {number} sequence
 * @property {string} text what the block takes the place of
 * @property {string[]} leftOut the keys of the readings that a block has no room for
 */

const LOOKED_THROUGH = 100;
const SEQUENCES = 8281;

/** @type {Record<string, [name: string, unit: string, min: number, max: number]>} short names, and ranges that give round steps */
const USUAL = {
  voltageV: ["Volts", "V", 0, 16.56],
  temperatureC: ["Temp", "degC", -82.8, 82.8],
  pressureHpa: ["Press", "hPa", 0, 1656],
  humidityPercent: ["Hum", "%", 0, 165.6],
  currentA: ["Amps", "A", -41.4, 41.4],
  batteryPercent: ["Batt", "%", 0, 165.6],
  satellites: ["Sats", "", 0, 8280],
  climbMs: ["Climb", "m/s", -82.8, 82.8],
  hdop: ["HDOP", "", 0, 82.8],
};

/**
 * @param {string} given a station's name, or a packet @param {import("../service/loader.js").Get} get
 * @returns {Promise<Origin>}
 */
export async function originOf(given, get) {
  /** @type {Pick<PacketPage, "packets"> | {packets: {raw: string}[]}} */
  const { packets } = /^[\w-]+>.*:/.test(given)
    ? { packets: [{ raw: given }] }
    : await get(`${stationPath(given)}/packets`, { order: "desc", limit: LOOKED_THROUGH });
  /** @type {{results: Decoded[]}} */
  const { results } = await get(
    "/decode",
    { explain: true },
    {
      body: { packets: packets.map(({ raw }) => raw) },
    },
  );
  const count = (/** @type {Decoded} */ { readings }) =>
    Object.keys(readings ?? {}).filter((key) => key !== "frame").length;
  // The latest of the fullest, since a status often repeats only some.
  const packet = results
    .filter(count)
    .toSorted((one, other) => count(other) - count(one))
    .at(0);
  if (!packet?.readings) {
    throw new Error(`No readings were found in the text of ${given}`);
  }
  const { readings, raw, spans = [] } = packet;
  const keys = Object.keys(readings).filter((key) => quantityOf(key) in USUAL);
  const taken = keys.slice(0, ANALOG_CHANNELS);
  const replaced = (/** @type {string | undefined} */ span) =>
    ["frame", ...taken].some((key) => span === `readings.${key}`);
  // The blanks between two readings go with them.
  const parts = spans.filter(
    ({ name, start, end }, index) =>
      replaced(name) ||
      (!/\w/.test(raw.slice(start, end)) && replaced(spans[index - 1]?.name) && replaced(spans[index + 1]?.name)),
  );
  return {
    packet,
    channels: taken.map((key) => suggestedChannel(key, readings[key])),
    sequence: (readings.frame ?? 1) % SEQUENCES,
    text: parts.map(({ start, end }) => raw.slice(start, end)).join(""),
    leftOut: keys.slice(ANALOG_CHANNELS),
  };
}

/** @param {string} key @param {number} value */
function suggestedChannel(key, value) {
  const quantity = quantityOf(key);
  const [name, unit, min, max] = USUAL[quantity];
  return {
    name: name + key.slice(quantity.length),
    unit,
    min: String(value < min ? Math.floor(value * 1.5) : min),
    max: String(value > max ? Math.ceil(value * 1.5) : max),
    sent: String(value),
  };
}

/** A second reading of one kind has a key such as voltageV2. @param {string} key */
const quantityOf = (key) => key.replace(/\d$/, "");
