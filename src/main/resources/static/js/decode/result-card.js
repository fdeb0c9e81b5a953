import { equipmentFacts } from "../format/equipment.js";
import { number } from "../format/numbers.js";
import { place } from "../format/places.js";
import { ANALOG_CHANNELS, BITS, channelName, slot } from "../format/telemetry.js";
import { clock, zone } from "../format/times.js";
import { measure, quantity } from "../format/units.js";
import { html, when } from "../libraries.js";
import { channelOf } from "../service/settings.js";
import { findingBox } from "../widgets/findings.js";
import { factList, table } from "../widgets/parts.js";

/** @typedef {import("../format/units.js").Fact} Fact */

/** Everything that the service says of one line. @param {Decoded} result */
export function resultCard(result) {
  const { telemetry, definition } = result;
  return html`
    <article class="card stack">
      ${diagram(result)} ${findingsOf(result)}
      ${factList("facts", factsOf(result))} ${when(telemetry, telemetryTable)} ${when(definition, definitionTable)}
    </article>`;
}

/** A notice about the log's line, and not about its packet, has no place. @param {Decoded} result */
function findingsOf({ raw, error, warnings = [], faults = [] }) {
  const notices = [...(error ? [error] : []), ...warnings];
  return notices.map((notice, index) => {
    const earlier = notices.slice(0, index).filter(({ code }) => code === notice.code).length;
    const fault = faults.filter(({ code }) => code === notice.code)[earlier];
    const place = when(
      fault,
      ({ start, end }) => html`<pre>${raw.slice(0, start)}<mark>${raw.slice(start, end)}</mark>${raw.slice(end)}</pre>`,
    );
    return findingBox(
      { ...notice, severity: fault?.severity ?? (notice === error ? "error" : "advice"), fixed: fault?.fixed },
      place,
    );
  });
}

/** @param {Decoded} result @returns {Fact[]} */
function factsOf(result) {
  const { position, telemetry, message, signal, definition } = result;
  /** @param {string} prefix @param {Record<string, number>} values */
  const measured = (prefix, values = {}) =>
    Object.entries(values).map(([key, value]) => measure(channelOf(prefix + key), value));
  return [
    ["Line", number(result.line)],
    ["Type", result.type && [result.killed && "killed", position?.format, result.type].filter(Boolean).join(" ")],
    ["Station", result.station],
    ["Source", result.source],
    ["Destination", result.destination],
    ["Path", result.path?.join(", ")],
    ["Received", result.receivedAt && clock(result.receivedAt), zone()],
    ["Timestamp", result.timestamp],
    ["Position", position && place(position)],
    ["Digits withheld", number(position?.ambiguity)],
    ["Symbol", position?.symbol],
    ["Course", number(position?.courseDeg), "°"],
    measure(channelOf("speedKmh"), position?.speedKmh),
    measure(channelOf("altitudeM"), position?.altitudeM),
    ["PHG", position?.phg],
    ...equipmentFacts(result),
    ["Mic-E type code", position?.typeCode],
    ["Mic-E message", position?.micEMessage],
    ...measured("weather.", result.weather),
    ...measured("text.", result.readings),
    ["Signal at the gateway", number(signal?.rssiDbm), "dBm"],
    ["Signal to noise", number(signal?.snrDb), "dB"],
    ["Comment", result.comment],
    ["Status", result.status],
    ["Addressee", message?.addressee],
    ["Message", message?.text],
    ["Message number", message?.number],
    ["Project", definition?.project],
    ["Telemetry", telemetry?.format],
    ["Sequence", telemetry?.sequence?.toString()],
    ["Bits, B1 first", telemetry?.bits],
    ["Set", telemetry?.flags?.join(", ")],
  ];
}

/** @param {Readings} telemetry */
const telemetryTable = (telemetry) =>
  table(
    ["Channel", "Raw", "Value"],
    telemetry.values.map((value, index) => {
      const name = channelName(telemetry, index);
      const shown = value === null ? "" : quantity({ name, unit: telemetry.units?.[index] }, value);
      return [name, String(telemetry.raw[index] ?? "empty"), html`<strong>${shown}</strong>`];
    }),
  );

/** @param {Definitions} definition one message, which has only one of its parts */
function definitionTable({ names, units, equations, bitSense }) {
  if (equations) {
    return table(
      ["Channel", "a", "b", "c"],
      equations.map((terms, index) => [slot(index), ...terms.map(String)]),
    );
  }
  if (bitSense) {
    return table(
      ["Set when", ...[...Array(BITS).keys()].map((bit) => slot(ANALOG_CHANNELS + bit))],
      [["", ...bitSense]],
    );
  }
  return table(
    ["Channel", names ? "Name" : "Unit or label"],
    (names ?? units ?? []).map((text, index) => [slot(index), text]),
  );
}

/** The packet with a label under each part, as the specification draws it. @param {Decoded} result */
function diagram({ raw, spans = [] }) {
  const between = (/** @type {string} */ text) => when(text, () => html`<div class="part"><code>${text}</code></div>`);
  const parts = spans.map(({ name, start, end }, index) => {
    const [kind, key] = name.split(".");
    const label = key
      ? channelOf(`text.${key}`).name.toLowerCase()
      : name === "data-type"
        ? "type"
        : name.replace("-", " ");
    return html`
      ${between(raw.slice(spans[index - 1]?.end ?? 0, start))}
      <div class="part" data-name=${kind}><code>${raw.slice(start, end)}</code><small>${label}</small></div>`;
  });
  return html`<div class="diagram">${parts}${between(raw.slice(spans.at(-1)?.end ?? 0))}</div>`;
}
