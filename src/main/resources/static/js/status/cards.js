import { bytes, counted, number } from "../format/numbers.js";
import { age, clock, zone } from "../format/times.js";
import { html, when } from "../libraries.js";
import { queryString } from "../service/api.js";
import { feedHelp } from "../widgets/feed-help.js";
import { card, factList, notice, quiet, section } from "../widgets/parts.js";

/** A disk that fills sooner than this gets a warning. */
const FEW_DAYS = 30;

/** @param {ServiceStatus} status */
export const serviceCard = ({ version, started, clockWarning, stationsToRebuild, mqtt, failingAlerts }) =>
  card("Service", [
    factList("facts", [
      ["Version", version],
      ["Started", clock(started), zone()],
      ["Clock", clockWarning ? "behind" : "not behind"],
      ["Rebuild", stationsToRebuild ? `${counted(stationsToRebuild, "station")} left` : "nothing to do"],
      ["MQTT", mqtt ? mqttState(mqtt) : "off"],
      ["Failing alerts", failingAlerts.length ? number(failingAlerts.length) : "none"],
    ]),
    notice(clockWarning),
    notice(mqtt?.cause && `MQTT has no link: ${mqtt.cause}`),
    failingAlerts.map(
      ({ id, station, lastError, waiting }) => html`
        <p class="notice">
          The alert <a href=${queryString({ station, open: "alerts" })}>${id} of ${station}</a> fails, with
          ${counted(waiting, "message")} waiting. ${lastError}
        </p>`,
    ),
  ]);

/** @param {MqttStatus} mqtt */
const mqttState = ({ connected, waiting, dropped }) =>
  [
    connected ? "connected" : "disconnected",
    waiting && `${number(waiting)} waiting`,
    dropped && `${number(dropped)} dropped`,
  ]
    .filter(Boolean)
    .join(", ");

/** @param {FeedStatus[]} feeds */
export const feedsCard = (feeds) =>
  feeds.length
    ? [card("Feeds", feeds.map(feedView)), section("feed-help", "How to connect a feed", feedHelp)]
    : card("Feeds", [html`<p>No feed is set.</p>`, feedHelp()]);

/** @param {FeedStatus} feed */
const feedView = ({ name, server, state, since, lastPacket, packetsLastMinute, cause, serverSaid }) => html`
  <div class="stack feed">
    <div class="row">
      <strong>${name}</strong><span class="flag ${state === "receiving" ? "ok" : "firing"}">${state}</span>
    </div>
    ${factList("facts", [
      ["Server", server],
      ["Last packet", lastPacket ? age(lastPacket) : "none yet"],
      ["In the last minute", counted(packetsLastMinute, "packet")],
      [state === "disconnected" ? "Without a link since" : "Connected since", clock(since), zone()],
    ])}
    ${notice(cause && `No link: ${cause}`)} ${when(serverSaid, (text) => quiet(`The server last said: ${text}`))}
    ${when(state === "quiet", () => quiet("It is connected, but no packet has come lately. If that lasts, check its filter or the radio."))}
  </div>`;

/** @param {ServiceStatus} status */
export function storageCard({ stations, packets, databaseBytes, diskFreeBytes, embeddedDatabase, growth }) {
  const days = growth?.daysUntilFull;
  const [perDay, unit] = bytes(growth?.bytesPerDay ?? 0);
  return card("Storage", [
    factList("tiles", [
      ["Stations", number(stations)],
      ["Packets", number(packets)],
      ["Database", ...bytes(databaseBytes)],
      ["Growth", growth && perDay, `${unit} a day`],
      ["Free on the disk", ...bytes(diskFreeBytes)],
      ["Days until it is full", number(days)],
    ]),
    notice(
      days !== undefined && days < FEW_DAYS
        ? "The disk will soon be full. Free some space, or set aprs.retention.packets."
        : undefined,
    ),
    quiet(
      growth
        ? `The growth is the mean since ${clock(growth.since)} ${zone()}, with any imports. A large count of packets is an estimate.`
        : "The growth, and the days until the disk is full, are known after an hour.",
    ),
    when(!embeddedDatabase, () =>
      quiet("The database is not the embedded one, so the free space may not be its disk's."),
    ),
  ]);
}
