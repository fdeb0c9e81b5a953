import { number } from "./numbers.js";
import { direction } from "./places.js";
import { quantity } from "./units.js";

/** @param {(string | false | undefined)[]} parts */
const joined = (parts) => parts.filter(Boolean).join(" · ");

/** What a packet or a station says of its radio. @param {Equipment} sender @returns {import("./units.js").Fact[]} */
export const equipmentFacts = ({ device, frequency, antenna }) => [
  ["Device", device && [device.model, device.vendor && `(${device.vendor})`].filter(Boolean).join(" ")],
  [
    "Frequency",
    frequency &&
      joined([
        `${frequency.mhz.toFixed(4).replace(/0$/, "")} MHz`,
        frequency.toneHz !== undefined && `tone ${frequency.toneHz} Hz`,
        Boolean(frequency.offsetKhz) &&
          `offset ${Number(frequency.offsetKhz) > 0 ? "+" : ""}${number(frequency.offsetKhz)} kHz`,
      ]),
  ],
  [
    "Antenna",
    antenna &&
      joined([
        antenna.powerW !== undefined && `${antenna.powerW} W`,
        antenna.heightM !== undefined && `${quantity({ unit: "m" }, antenna.heightM)} up`,
        antenna.gainDb !== undefined && `${antenna.gainDb} dB`,
        antenna.directionDeg !== undefined && `towards ${direction(antenna.directionDeg)}`,
        `range ${quantity({ unit: "km" }, antenna.rangeKm)}`,
      ]),
  ],
];

/** The digipeaters and the gateway of a packet. @param {string[]} path @returns {import("./units.js").Fact[]} */
export function pathFacts(path) {
  const construct = path.findIndex((hop) => /^qA.$/.test(hop));
  const onAir = construct < 0 ? path : path.slice(0, construct);
  return [
    ["Path", onAir.join(" → ") || "direct"],
    ["Gateway", construct < 0 ? undefined : `${path.slice(construct + 1).join(" → ")} (${path[construct]})`],
  ];
}
