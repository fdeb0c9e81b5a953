import { counted, number } from "../format/numbers.js";
import { ANALOG_CHANNELS, senseOf } from "../format/telemetry.js";
import { age } from "../format/times.js";
import { measure } from "../format/units.js";
import { html, nothing, when } from "../libraries.js";
import { allChannels } from "../service/settings.js";
import { millisecondsSince } from "../state/clock.js";
import { factList } from "../widgets/parts.js";
import { isOverdue, latestValues } from "./freshness.js";

/**
 * A tile for each channel, with its age once that is old.
 * @param {import("./station-data.js").StationData} data @param {Station} carrier
 */
export function latestReadings(data, carrier) {
  const order = allChannels().map(({ key }) => key);
  const readings = latestValues(carrier, data.recentRows, data.recent.answer?.channels ?? [])
    .toSorted((one, other) => order.indexOf(one.key) - order.indexOf(other.key))
    .map((reading) => ({
      ...reading,
      old: isOverdue(millisecondsSince(reading.time), data.pace) ? age(reading.time) : undefined,
    }));
  const ages = new Set(readings.map(({ old }) => old));
  const sharedAge = ages.size === 1 ? readings[0].old : undefined;
  const noteOf = (/** @type {{old?: string}} */ { old }) => (sharedAge ? undefined : old);
  const { totals } = carrier;
  if (readings.length === 0 && !totals) {
    return nothing;
  }
  const bits = readings.filter(({ key }) => /^b\d$/.test(key));
  return html`
    <section class="card" id="readings" aria-label="Latest readings">
      ${when(data.range?.to, () => html`<h3>Latest readings</h3>`)}
      ${when(sharedAge, () => html`<p class="old">As of ${sharedAge}</p>`)}
      ${factList("tiles", [
        ...readings.filter((reading) => !bits.includes(reading)).map((reading) => tile(reading, noteOf(reading))),
        [
          "Packets heard",
          totals?.counterCounts ? number(Math.floor(totals.heardShare * 1000 + 1e-6) / 10) : undefined,
          "%",
        ],
      ])}
      ${when(
        totals,
        (all) => html`
          <div class="flags row spread">
            <div class="row">${bits.map((bit) => flag(bit, data.definitions.answer ?? {}, noteOf(bit)))}</div>
            <span class="quiet small">${totalsText(all)}</span>
          </div>`,
      )}
    </section>`;
}

/** @param {LatestReading} reading @param {string | undefined} note @returns {import("../format/units.js").Fact} */
function tile(reading, note) {
  const [label, value, unit] = measure(reading, reading.value);
  return [label, value, unit, note];
}

/**
 * A bit is shown if it has a name or is 1.
 * @param {LatestReading} bit @param {Definitions} definitions @param {string | undefined} old
 */
function flag({ key, name, unit, value }, definitions, old) {
  const index = Number(key[1]) - 1;
  const isSet = String(value) === senseOf(definitions, index);
  return when(
    definitions.names?.[ANALOG_CHANNELS + index] || value === 1,
    () =>
      html`<span class="flag ${isSet ? "set" : ""}">${name}: ${isSet ? (unit ?? "set") : "off"}${old && ` (${old})`}</span>`,
  );
}

/** @param {Totals} totals */
const totalsText = ({ samples, missed, late, restarts, counterCounts }) =>
  [
    counted(samples, "sample"),
    counterCounts ? `${number(missed)} missed` : "its counter does not count",
    `${number(late)} late`,
    counted(restarts, "restart"),
  ].join(" · ");
