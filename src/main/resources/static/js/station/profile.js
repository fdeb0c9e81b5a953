import { request, url } from "../api.js";
import { alertBox, button, div, el, field, fill } from "../dom.js";
import { clock, number } from "../format.js";
import { latestOnly } from "../pacing.js";
import { display } from "../units.js";

/** @typedef {{name: string, stroke: string, points: [value: number, altitude: number][]}} Leg */

/** The picture is meant for paper, so it has one size and light colours on any screen. */
const [WIDTH, HEIGHT, SCALE] = [560, 560, 2];
const BOX = { left: 78, right: WIDTH - 24, top: 76, bottom: HEIGHT - 56 };
const POINTS = 2000;

/** Any reading of a flight against its altitude. @param {string} path @param {string | undefined} others the payload's other callsigns */
export function altitudeProfile(path, others) {
  const alert = alertBox();
  const loading = latestOnly();
  const canvas = el("canvas", { className: "profile", width: WIDTH * SCALE, height: HEIGHT * SCALE, role: "img" });
  const choice = el("select", { onchange: () => paint() });
  const element = el(
    "details",
    { className: "card", id: "profile", hidden: true, ontoggle: load },
    el("summary", {}, "Against altitude"),
    div("stack", div("row", field("Reading", choice), button("Save as image", save)), alert.element, canvas),
  );
  /** @type {Flight | undefined} */
  let flight;
  /** @type {Series | undefined} */
  let series;

  function load() {
    const signal = loading();
    return alert.attempt(async () => {
      if (element.open && flight) {
        const query = { from: flight.launch.time, to: flight.latest.time, points: POINTS, with: others };
        series = await request(url(`${path}/readings/series`, query), { signal });
        const channels = series?.channels.filter(({ key }) => key !== "altitudeM" && !/^b\d$/.test(key)) ?? [];
        const chosen = choice.value || channels.find(({ unit }) => /^(°|deg)/.test(unit ?? ""))?.key;
        fill(choice, ...channels.map(({ key, name }) => el("option", { value: key, selected: key === chosen }, name)));
        paint();
      }
    });
  }

  function paint() {
    const channel = series?.channels.find(({ key }) => key === choice.value);
    if (series && flight && channel) {
      canvas.ariaLabel = `${series.station}: ${channel.name} against altitude, ${clock(flight.launch.time).slice(0, 10)}`;
      const [across, up] = [display(channel.unit), display("m")];
      const titles = [`${channel.name}${across.unit ? ` (${across.unit})` : ""}`, `Altitude (${up.unit})`];
      draw(canvas, legsOf(series.buckets, channel.key, flight, across.convert, up.convert), titles);
    }
  }

  function save() {
    const download = `${series?.station}-${choice.value}.png`.replace(/[^\w.-]/g, "_");
    el("a", { href: canvas.toDataURL("image/png"), download }).click();
  }

  /** @param {Flight | undefined} shown */
  function show(shown) {
    flight = shown;
    element.hidden = !shown;
    return load();
  }
  return { element, show };
}

/**
 * A reading that came without a position, as in a T# report, gets the altitude between its neighbours'.
 * @param {Bucket[]} buckets @param {string} key @param {Flight} flight
 * @param {(value: number) => number} across @param {(value: number) => number} up @returns {Leg[]}
 */
function legsOf(buckets, key, { burst }, across, up) {
  const fixes = buckets
    .filter(({ mean }) => "altitudeM" in mean)
    .map(({ time, mean }) => [Date.parse(time), mean.altitudeM]);
  /** @type {Leg[]} */
  const legs = [
    { name: "Ascent", stroke: "#1f6bc0", points: [] },
    { name: "Descent", stroke: "#c2540a", points: [] },
  ];
  for (const { time, mean } of buckets.filter((bucket) => key in bucket.mean)) {
    const moment = Date.parse(time);
    const after = fixes.findIndex(([at]) => at >= moment);
    if (after >= 0) {
      const [[start, low], [end, high]] = [fixes[Math.max(0, after - 1)], fixes[after]];
      const altitude = end === start ? high : low + ((high - low) * (moment - start)) / (end - start);
      legs[burst && moment > Date.parse(burst.time) ? 1 : 0].points.push([across(mean[key]), up(altitude)]);
    }
  }
  return legs.filter(({ points }) => points.length);
}

/** Round values that cover these. @param {number[]} values */
function ticksFor(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  return Array.from({ length: Math.max(2, Math.ceil(most / step) - first + 1) }, (_, index) => (first + index) * step);
}

/** @param {HTMLCanvasElement} canvas @param {Leg[]} legs @param {string[]} titles of the two axes */
function draw(canvas, legs, titles) {
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const [across, up] = [0, 1].map((axis) => ticksFor(legs.flatMap(({ points }) => points.map((point) => point[axis]))));
  const share = (/** @type {number[]} */ ticks, /** @type {number} */ value) =>
    (value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
  const x = (/** @type {number} */ value) => BOX.left + share(across, value) * (BOX.right - BOX.left);
  const y = (/** @type {number} */ value) => BOX.bottom - share(up, value) * (BOX.bottom - BOX.top);
  /** @param {string | undefined} text @param {number} left @param {number} top @param {CanvasTextAlign} textAlign */
  const write = (text, left, top, textAlign, fillStyle = "#1b2330") =>
    Object.assign(pen, { textAlign, fillStyle }).fillText(text ?? "", left, top, WIDTH - 32);
  /** @param {number[][]} points @param {string} strokeStyle @param {number} lineWidth */
  function line(points, strokeStyle, lineWidth) {
    Object.assign(pen, { strokeStyle, lineWidth }).beginPath();
    for (const [left, top] of points) {
      pen.lineTo(left, top);
    }
    pen.stroke();
  }

  pen.setTransform(SCALE, 0, 0, SCALE, 0, 0);
  Object.assign(pen, { fillStyle: "#fff", font: "14px system-ui, sans-serif", textBaseline: "middle" }).fillRect(
    0,
    0,
    WIDTH,
    HEIGHT,
  );
  for (const tick of across) {
    line(
      [BOX.top, BOX.bottom].map((top) => [x(tick), top]),
      "#dde2e9",
      1,
    );
    write(number(tick), x(tick), BOX.bottom + 14, "center");
  }
  for (const tick of up) {
    line(
      [BOX.left, BOX.right].map((left) => [left, y(tick)]),
      "#dde2e9",
      1,
    );
    write(number(tick), BOX.left - 6, y(tick), "right");
  }
  legs.forEach(({ name, stroke, points }, index) => {
    line(
      points.map(([value, altitude]) => [x(value), y(altitude)]),
      stroke,
      2,
    );
    write(`— ${name}`, BOX.right - 90 * (legs.length - 1 - index), BOX.top - 24, "right", stroke);
  });
  write(titles[0], (BOX.left + BOX.right) / 2, HEIGHT - 18, "center");
  write(titles[1], 16, BOX.top - 24, "left");
  pen.font = "600 16px system-ui, sans-serif";
  write(canvas.ariaLabel ?? "", 16, 20, "left");
}
