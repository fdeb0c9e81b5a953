import { request, url } from "../api.js";
import { alertBox, button, div, el, factList, field, fill, heading, table } from "../dom.js";
import { movementFacts, textFacts, textLabel, weatherFacts } from "../facts.js";
import { channelName, clock, counted, number, place, zone } from "../format.js";
import { latestOnly, throttled } from "../pacing.js";
import { onPreferences } from "../preferences.js";

const MOST_SHOWN = 200;
const EXAMPLE = `N0CALL-11>APZ001::N0CALL-11:PARM.Battery,Outside
N0CALL-11>APZ001::N0CALL-11:UNIT.V,degC
N0CALL-11>APZ001::N0CALL-11:EQNS.0,.001,0,0,.1,-273.2
N0CALL-11>APZ001,WIDE2-1:!4530.00N/01215.00EO090/010/A=001000 Going up|!$M8;*|!wAB!`;

/** @param {HTMLElement} main @param {URLSearchParams} query */
export function show(main, query) {
  const alert = alertBox();
  const results = div("stack");
  const decoding = latestOnly();
  const input = el("textarea", {
    className: "mono",
    rows: 5,
    spellcheck: false,
    autocapitalize: "off",
    value: query.get("packet") ?? "",
    oninput: throttled(250, decode),
  });

  function decode() {
    const signal = decoding();
    return alert.attempt(async () => {
      /** @type {{results: Decoded[]}} */
      const answer = input.value.trim()
        ? await request(url("/decode", { explain: true }), { body: input.value, signal })
        : { results: [] };
      const hidden = answer.results.length - MOST_SHOWN;
      fill(
        results,
        ...answer.results.slice(0, MOST_SHOWN).map(card),
        hidden > 0 && el("p", { className: "quiet" }, `${counted(hidden, "further line")} not shown.`),
      );
    });
  }

  function useExample() {
    input.value = EXAMPLE;
    decode();
  }

  fill(
    main,
    div(
      "page",
      heading("Decode", "Paste packets, lines of a log, or just a block such as |ss11|. Nothing is stored."),
      field("Packets", input),
      div("row", button("Show an example", useExample)),
      alert.element,
      results,
    ),
  );
  onPreferences(decode);
  input.focus();
  decode();
}

/** @param {Decoded} result */
function card(result) {
  const { position, telemetry, error, message } = result;
  const facts = factList("facts", [
    ["Line", number(result.line)],
    ["Type", result.type && [result.killed && "killed", position?.format, result.type].filter(Boolean).join(" ")],
    ["Station", result.station],
    ["Received", result.receivedAt && clock(result.receivedAt), zone()],
    ["Position", position && place(position)],
    ["Symbol", position?.symbol],
    ["Course", number(position?.courseDeg), "°"],
    ...movementFacts(position),
    ...weatherFacts(result.weather),
    ...textFacts(result.readings),
    ["Signal at the gateway", number(result.signal?.rssiDbm), "dBm"],
    ["Signal to noise", number(result.signal?.snrDb), "dB"],
    ["Comment", result.comment],
    ["Status", result.status],
    [`To ${message?.addressee}`, message?.text],
    ["Sequence", telemetry?.sequence?.toString()],
    ["Bits, B1 first", telemetry?.bits],
    ["Set", telemetry?.flags?.join(", ")],
  ]);
  return el(
    "article",
    { className: "card stack" },
    diagram(result),
    error && el("p", { className: "notice" }, `${error.message} (${error.code})`),
    ...(result.warnings ?? []).map((warning) =>
      el("p", { className: "notice warning" }, `${warning.message} (${warning.code})`),
    ),
    facts,
    telemetry &&
      table(
        ["Channel", "Raw", "Value"],
        telemetry.raw.map((raw, index) => [
          channelName(telemetry, index),
          String(raw ?? "empty"),
          el("strong", {}, `${number(telemetry.values[index]) ?? ""} ${telemetry.units?.[index] ?? ""}`),
        ]),
      ),
  );
}

/** The packet with a label under each part, as the specification draws it. @param {Decoded} result */
function diagram({ raw, spans = [] }) {
  const between = (/** @type {string} */ text) => text && div("part", el("code", {}, text));
  const parts = spans.flatMap(({ name, start, end }, index) => {
    const [kind, key] = name.split(".");
    const part = div(
      "part",
      el("code", {}, raw.slice(start, end)),
      el("small", {}, key ? textLabel(key).name.toLowerCase() : name === "data-type" ? "type" : name.replace("-", " ")),
    );
    part.dataset.name = kind;
    return [between(raw.slice(spans[index - 1]?.end ?? 0, start)), part];
  });
  return div("diagram", ...parts, between(raw.slice(spans.at(-1)?.end ?? 0)));
}
