import { number } from "../../format/numbers.js";
import { numberTicks } from "../charts/ticks.js";

/** The picture is meant for paper, so it has one size and light colours on any screen. */
const [WIDTH, HEIGHT, SCALE] = [560, 560, 2];
const BOX = { left: 78, right: WIDTH - 24, top: 76, bottom: HEIGHT - 56 };

/**
 * @param {HTMLCanvasElement} canvas @param {import("./profile-legs.js").Leg[]} legs
 * @param {string} title @param {string[]} titles of the two axes
 */
export function drawProfile(canvas, legs, title, titles) {
  Object.assign(canvas, { width: WIDTH * SCALE, height: HEIGHT * SCALE });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const [across, up] = [0, 1].map((axis) => {
    const values = legs.flatMap(({ points }) => points.map((point) => point[axis]));
    return numberTicks(Math.min(...values), Math.max(...values), 6);
  });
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
  legs.forEach(({ name, points }, index) => {
    const stroke = name === "Descent" ? "#c2540a" : "#1f6bc0";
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
  write(title, 16, 20, "left");
}
