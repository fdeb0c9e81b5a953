import { channelName, whole } from "./format.js";
import { measure } from "./units.js";

/** @typedef {import("./dom.js").Fact} Fact */
/** @typedef {Record<string, [name: string, unit?: string]>} Labels */

/** @type {Labels} */
const WEATHER = {
  temperatureC: ["Air temperature", "°C"],
  humidityPercent: ["Air humidity", "%"],
  pressureHpa: ["Air pressure", "hPa"],
  windSpeedKmh: ["Wind", "km/h"],
  windGustKmh: ["Gust", "km/h"],
  windDirectionDeg: ["Wind from", "°"],
  rainLastHourMm: ["Rain, 1 hour", "mm"],
  rainLast24HoursMm: ["Rain, 24 hours", "mm"],
  waterLevelM: ["Water level", "m"],
  batteryV: ["Station battery", "V"],
  radiationNsvh: ["Radiation", "nSv/h"],
};

/** @type {Labels} */
const TEXT = {
  voltageV: ["Voltage", "V"],
  currentA: ["Current", "A"],
  batteryPercent: ["Battery", "%"],
  temperatureC: ["Temperature", "°C"],
  pressureHpa: ["Pressure", "hPa"],
  humidityPercent: ["Humidity", "%"],
  climbMs: ["Reported climb", "m/s"],
  satellites: ["Satellites"],
  hdop: ["HDOP"],
  frame: ["Frame"],
};

/** The quantity, name and unit of a key such as voltageV2. @param {string} key */
export function textLabel(key) {
  const quantity = key.replace(/\d$/, "");
  const [name, unit] = TEXT[quantity] ?? [quantity];
  return { quantity, name: `${name} ${key.slice(quantity.length)}`.trim(), unit };
}

/** @param {Readings | undefined} telemetry @param {ChannelChoices} choices @returns {Fact[]} */
export const telemetryFacts = (telemetry, choices = {}) =>
  telemetry?.values.flatMap((value, index) =>
    choices[`a${index + 1}`]?.hidden ? [] : [measure(channelName(telemetry, index), value, telemetry.units?.[index])],
  ) ?? [];

/** @param {Record<string, number> | undefined} readings @param {ChannelChoices} choices @returns {Fact[]} */
export const textFacts = (readings, choices = {}) =>
  Object.entries(readings ?? {}).map(([key, value]) => {
    const { name, unit } = textLabel(key);
    return measure(choices[`text.${key}`]?.name || name, value, unit);
  });

/** @param {Weather | undefined} weather @param {ChannelChoices} choices @returns {Fact[]} */
export const weatherFacts = (weather, choices = {}) =>
  Object.entries(WEATHER).flatMap(([key, [name, unit]]) => {
    const choice = choices[`weather.${key}`];
    return choice?.hidden ? [] : [measure(choice?.name || name, weather?.[key], unit)];
  });

/** @param {Position | undefined} position @returns {Fact[]} */
export const movementFacts = (position) => [
  measure("Altitude", position?.altitudeM, "m", whole),
  measure("Speed", position?.speedKmh, "km/h", whole),
];
