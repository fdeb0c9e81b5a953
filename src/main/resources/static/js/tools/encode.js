import { request, url } from "../api.js";
import { alertBox, button, copyable, div, el, field, fill, heading, table } from "../dom.js";
import { ANALOG_CHANNELS, BITS, channelName, counted, number } from "../format.js";
import { latestOnly, throttled } from "../pacing.js";

import { originOf } from "./from-text.js";

/** @typedef {Record<string, string>} Row */

/** @param {HTMLElement} main @param {URLSearchParams} query */
export function show(main, query) {
  const alert = alertBox();
  const output = div("stack");
  const designing = latestOnly();
  const update = throttled(250, design);
  const station = el("input", {
    value: "N0CALL-11",
    required: true,
    maxLength: 9,
    autocapitalize: "characters",
    spellcheck: false,
  });
  const project = el("input");
  const format = el("select", {}, ...["compressed", "uncompressed", "mic-e"].map((name) => el("option", {}, name)));
  const channels = rowEditor("channel", ANALOG_CHANNELS, { name: "", unit: "", min: "0", max: "100" }, update, [
    { name: "Battery", unit: "V", min: "0", max: "5" },
    { name: "Outside", unit: "degC", min: "-80", max: "60" },
  ]);
  const bits = rowEditor("bit", BITS, { name: "", label: "", sense: "1" }, update, []);

  const source = el("input", {
    value: query.get("from") ?? "",
    placeholder: "A callsign, or a packet",
    required: true,
    spellcheck: false,
  });
  /** @type {import("./from-text.js").Origin | undefined} */
  let origin;

  function startFromText() {
    return alert.attempt(async () => {
      origin = await originOf(source.value.trim());
      station.value = origin.packet.source ?? station.value;
      channels.replace(origin.channels);
      update();
    });
  }

  function design() {
    const signal = designing();
    const callsign = station.value.trim().toUpperCase();
    const ranges = channels.rows.map(({ name, unit, min, max }) => ({
      name,
      unit,
      min: min === "" ? undefined : Number(min),
      max: max === "" ? undefined : Number(max),
    }));
    return alert.attempt(async () => {
      try {
        /** @type {Design} */
        const made = await request(url("/encode/definitions"), {
          body: { station: callsign, project: project.value, channels: ranges, bits: bits.rows },
          signal,
        });
        const values = ranges.map(({ min = 0, max = 0 }, index) =>
          Number(channels.rows[index].sent ?? ((min + max) / 2).toPrecision(12)),
        );
        // The bits can follow only all five channels.
        const telemetry = bits.rows.length
          ? { values: [...values, 0, 0, 0, 0].slice(0, ANALOG_CHANNELS), bits: "10000000" }
          : { values };
        const { latitude = 45.5, longitude = 12.25, symbol = "/O" } = origin?.packet.position ?? {};
        const position = { format: format.value, latitude, longitude, symbol };
        /** @type {Encoded} */
        const sample = await request(url("/encode"), {
          body: {
            source: callsign,
            position,
            telemetry: { ...telemetry, sequence: origin?.sequence ?? 1, equations: made.equations },
          },
          signal,
        });
        fill(output, origin && saving(origin, sample), ...results(made, sample, ranges));
      } catch (failure) {
        // Messages for what the form no longer says must not be there to copy.
        if (!signal.aborted) {
          fill(output);
        }
        throw failure;
      }
    });
  }

  fill(
    main,
    div(
      "page",
      heading("Encode", "Say what your station measures. You get the messages that tell receivers how to read it."),
      el(
        "form",
        {
          className: "card row",
          onsubmit: (event) => {
            event.preventDefault();
            startFromText();
          },
        },
        field("Start from the readings in a station's text", source),
        el("button", {}, "Take them"),
      ),
      el(
        "form",
        { className: "card stack", oninput: update, onsubmit: (event) => event.preventDefault() },
        div("row", field("Callsign", station), field("Project", project), field("Position format", format)),
        el("h2", {}, "Channels"),
        channels.element,
        el("h2", {}, "Bits"),
        bits.element,
      ),
      alert.element,
      output,
    ),
  );
  if (source.value) {
    startFromText();
  } else {
    design();
  }
}

/** @param {string} title @param {...import("../dom.js").Child} content */
const section = (title, ...content) => el("section", { className: "card stack" }, el("h2", {}, title), ...content);

/** @param {import("./from-text.js").Origin} origin @param {Encoded} sample */
function saving({ text, leftOut }, { extension }) {
  const [before, after] = [text, extension].map((part) => new TextEncoder().encode(part).length);
  const verdict =
    before > after
      ? `That saves ${counted(before - after, "byte")} in each packet`
      : `That takes ${counted(after - before, "byte")} more`;
  return section(
    "Text and block",
    table(
      ["", "Sent as", "Bytes"],
      [
        ["Text", el("pre", {}, text), String(before)],
        ["Base91", el("pre", {}, extension), String(after)],
      ],
    ),
    el("p", { id: "saving" }, `${verdict}, and every site can chart it, with a counter that shows lost packets.`),
    leftOut.length > 0 &&
      el("p", { className: "quiet" }, `A block holds five channels, so these stay text: ${leftOut.join(", ")}.`),
  );
}

/** @param {Design} made @param {Encoded} sample @param {{name: string, unit: string}[]} channels */
function results(made, sample, channels) {
  const names = channels.map((channel) => channel.name);
  const rows = channels.map(({ unit }, index) => {
    const [, step, offset] = made.equations[index];
    const shifted = offset === 0 ? "value" : `(value ${offset < 0 ? "+" : "−"} ${Math.abs(offset)})`;
    return [
      channelName({ names }, index),
      `${number(made.resolution[index])} ${unit}`,
      made.ranges[index].map(number).join(" to "),
      el("code", {}, `round(${shifted} / ${step})`),
      `${number(sample.telemetry.values[index])} ${unit}`,
    ];
  });

  return [
    section("Definition messages", ...made.packets.map(copyable)),
    section("Resolution", table(["Channel", "Step", "Range", "Raw value to send", "In the sample"], rows)),
    section(
      "Sample packet",
      copyable(sample.packet),
      el(
        "a",
        { href: `?${new URLSearchParams({ view: "decode", packet: [...made.packets, sample.packet].join("\n") })}` },
        "Decode all of this",
      ),
    ),
  ];
}

/**
 * A table of inputs, to which rows can be added.
 * @param {string} thing @param {number} most @param {Row} blank @param {() => void} onChange @param {Row[]} rows
 */
function rowEditor(thing, most, blank, onChange, rows) {
  const element = div("stack");
  /** @param {number} index @param {number} removed @param {...Row} added */
  function change(index, removed, ...added) {
    rows.splice(index, removed, ...added);
    draw();
    /** @type {HTMLElement | null} */ (
      element.querySelector(added.length ? "tbody tr:last-child input" : ".row button")
    )?.focus();
    onChange();
  }
  function draw() {
    const columns = Object.keys(blank);
    const cells = rows.map((row, index) => [
      ...columns.map((column) => {
        const input = el("input", {
          value: row[column],
          ariaLabel: `${thing} ${index + 1} ${column}`,
          ...(blank[column] && { type: "number", step: "any" }),
        });
        input.oninput = () => Object.assign(row, { [column]: input.value });
        return input;
      }),
      button("×", () => change(index, 1), { ariaLabel: `Remove ${thing} ${index + 1}` }),
    ]);
    fill(
      element,
      rows.length > 0 && table([...columns.map((column) => column[0].toUpperCase() + column.slice(1)), ""], cells),
      div(
        "row",
        button(`Add a ${thing}`, () => change(rows.length, 0, { ...blank }), { disabled: rows.length >= most }),
      ),
    );
  }
  draw();
  /** @param {Row[]} others */
  function replace(others) {
    rows.splice(0, rows.length, ...others);
    draw();
  }
  return { element, rows, replace };
}
