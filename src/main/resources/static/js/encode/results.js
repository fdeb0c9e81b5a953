import { counted, number } from "../format/numbers.js";
import { channelName } from "../format/telemetry.js";
import { html, when } from "../libraries.js";
import { queryString } from "../service/api.js";
import { channelOf } from "../service/settings.js";
import { copyable } from "../widgets/copyable.js";
import { card, table } from "../widgets/parts.js";

/**
 * Compares a station's text with the block that could take its place.
 * @param {import("./from-text.js").Origin} origin @param {Encoded} sample
 */
export function saving({ text, leftOut }, { extension }) {
  const [before, after] = [text, extension].map((part) => new TextEncoder().encode(part).length);
  const verdict =
    before > after
      ? `That saves ${counted(before - after, "byte")} in each packet`
      : `That takes ${counted(after - before, "byte")} more`;
  const rows = [
    ["Text", html`<pre>${text}</pre>`, before],
    ["Base91", html`<pre>${extension}</pre>`, after],
  ];
  const others = leftOut.map((key) => channelOf(`text.${key}`).name).join(", ");
  return card(
    "Text and block",
    html`
      ${table(["", "Sent as", "Bytes"], rows)}
      <p id="saving">${verdict}, and every site can chart it, with a counter that shows lost packets.</p>
      ${when(others, () => html`<p class="quiet">A block holds five channels, so these stay text: ${others}.</p>`)}`,
  );
}

/** @param {Notice[]} warnings */
const warningList = (warnings) => warnings.map(({ message }) => html`<p class="notice warning">${message}</p>`);

/** @param {Design} made @param {{name: string, unit: string}[]} channels */
export function messages({ packets, resolution, ranges, maxError, warnings }, channels) {
  const names = channels.map((channel) => channel.name);
  const rows = channels.map(({ unit }, index) => [
    channelName({ names }, index),
    `${number(resolution[index])} ${unit}`,
    ranges[index].map(number).join(" to "),
    ...(maxError ? [maxError[index] === null ? "" : `${number(maxError[index])} ${unit}`] : []),
  ]);
  return html`
    <p class="quiet">Send these at the start and about once an hour. They tell receivers how to read the blocks.</p>
    ${packets.map(copyable)} ${warningList(warnings)}
    ${table(["Channel", "Step", "Range", ...(maxError ? ["Misses a point by"] : [])], rows)}`;
}

/** @param {Encoded} sample @param {Design} made @param {{name: string, unit: string}[]} channels */
export function samplePacket({ packet, kiss, telemetry, warnings }, made, channels) {
  const names = channels.map((channel) => channel.name);
  const rows = channels.map(({ unit }, index) => [
    channelName({ names }, index),
    number(telemetry.raw[index]),
    `${number(telemetry.values[index])} ${unit}`,
  ]);
  const decodeAll = queryString({ view: "decode", packet: [...made.packets, packet].join("\n") });
  return html`
    ${copyable(packet)} ${warningList(warnings)} ${table(["Channel", "Raw", "Receivers read"], rows)}
    ${when(kiss, (frame) => html`<div><span class="quiet small">As a KISS frame</span>${copyable(frame)}</div>`)}
    <div class="row"><a class="button" href=${decodeAll}>Decode all of this</a></div>`;
}
