import { counted, number } from "../format/numbers.js";
import { channelName } from "../format/telemetry.js";
import { html, when } from "../libraries.js";
import { queryString } from "../service/api.js";
import { channelOf } from "../service/settings.js";
import { copyable } from "../widgets/copyable.js";
import { table } from "../widgets/parts.js";

/** @param {string} title @param {unknown} content */
const card = (title, content) => html`<section class="card stack"><h2>${title}</h2>${content}</section>`;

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

/** @param {Design} made @param {Encoded} sample @param {{name: string, unit: string}[]} channels */
export function results(made, sample, channels) {
  const names = channels.map((channel) => channel.name);
  const rows = channels.map(({ unit }, index) => {
    const [, step, offset] = made.equations[index];
    const shifted = offset === 0 ? "value" : `(value ${offset < 0 ? "+" : "−"} ${Math.abs(offset)})`;
    return [
      channelName({ names }, index),
      `${number(made.resolution[index])} ${unit}`,
      made.ranges[index].map(number).join(" to "),
      html`<code>round(${shifted} / ${step})</code>`,
      `${number(sample.telemetry.values[index])} ${unit}`,
    ];
  });
  const decodeAll = queryString({ view: "decode", packet: [...made.packets, sample.packet].join("\n") });
  return [
    card("Definition messages", made.packets.map(copyable)),
    card("Resolution", table(["Channel", "Step", "Range", "Raw value to send", "In the sample"], rows)),
    card(
      "Sample packet",
      html`${copyable(sample.packet)}<div class="row"><a class="button" href=${decodeAll}>Decode all of this</a></div>`,
    ),
  ];
}
