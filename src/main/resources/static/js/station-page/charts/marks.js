// What is drawn on a chart besides its lines.
import { micros } from "../../format/times.js";
import { colour } from "../../state/preferences.js";

/** @typedef {import("../../libraries.js").uPlot} uPlot */
/** @typedef {import("./plot.js").Frame} Frame */
/** @typedef {import("./timeline.js").Timeline} Timeline */

/**
 * @param {uPlot} plot @param {Partial<CanvasRenderingContext2D>} style
 * @param {(pen: CanvasRenderingContext2D, bbox: uPlot["bbox"]) => void} draw
 */
export function drawing({ ctx: pen, bbox }, style, draw) {
  pen.save();
  draw(Object.assign(pen, style), bbox);
  pen.restore();
}

/**
 * A line and a band need two buckets, so one that stands alone is a dot with a stroke for its spread.
 * @param {uPlot} plot @param {Values[]} table @param {string} stroke @param {boolean} bearing
 */
export function markSingleBuckets(plot, [x, max, min, mean], stroke, bearing) {
  drawing(plot, {}, (pen) =>
    mean.forEach((value, index) => {
      if (value === null || (!bearing && (mean[index - 1] ?? mean[index + 1] ?? null) !== null)) {
        return;
      }
      const left = plot.valToPos(x[index] ?? 0, "x", true);
      const [top, bottom, middle] = [max[index], min[index], value].map((each) => plot.valToPos(each ?? 0, "y", true));
      pen.fillStyle = `${stroke}70`;
      pen.fillRect(left - devicePixelRatio, top, 2 * devicePixelRatio, bearing ? 0 : bottom - top);
      pen.fillStyle = stroke;
      for (const y of bearing ? [top, bottom] : [middle]) {
        pen.beginPath();
        pen.arc(left, y, 1.8 * devicePixelRatio, 0, 2 * Math.PI);
        pen.fill();
      }
    }),
  );
}

/** @param {uPlot} plot @param {Timeline} timeline */
export function markRestarts(plot, timeline) {
  const size = 3 * devicePixelRatio;
  drawing(plot, { fillStyle: colour("warn") }, (pen, bbox) => {
    pen.beginPath();
    timeline.buckets.forEach((bucket, index) => {
      if (timeline.counted && bucket?.restarts) {
        const x = plot.valToPos(timeline.x[index], "x", true);
        pen.moveTo(x - size, bbox.top - 2 * size);
        pen.lineTo(x + size, bbox.top - 2 * size);
        pen.lineTo(x, bbox.top);
      }
    });
    pen.fill();
  });
}

/** @param {uPlot} plot @param {number[]} thresholds */
export function markThresholds(plot, thresholds) {
  drawing(plot, { strokeStyle: colour("warn"), lineWidth: devicePixelRatio }, (pen, bbox) => {
    pen.setLineDash([5 * devicePixelRatio, 4 * devicePixelRatio]);
    pen.beginPath();
    for (const y of thresholds.map((value) => Math.round(plot.valToPos(value, "y", true)))) {
      pen.moveTo(bbox.left, y);
      pen.lineTo(bbox.left + bbox.width, y);
    }
    pen.stroke();
  });
}

/** A label is left out where it would run into the one before it. @param {uPlot} plot @param {Frame} frame */
export function markMoments(plot, { marks, extent: [from, to] }) {
  const font = `${10 * devicePixelRatio}px system-ui, sans-serif`;
  drawing(plot, { fillStyle: colour("quiet"), textAlign: "right", textBaseline: "top", font }, (pen, bbox) => {
    let taken = bbox.left;
    for (const mark of marks.filter(({ x }) => x >= from && x <= to)) {
      const x = Math.round(plot.valToPos(mark.x, "x", true));
      pen.fillRect(x, bbox.top, devicePixelRatio, bbox.height);
      if (x - pen.measureText(mark.name).width - 3 * devicePixelRatio > taken) {
        pen.fillText(mark.name, x - 3 * devicePixelRatio, bbox.top - 5 * devicePixelRatio);
        taken = x;
      }
    }
  });
}

/**
 * A bar under the chart shows a correction's range, and a line each of its ends. A single reading so gets one line.
 * @param {uPlot} plot @param {Frame} frame @param {Correction[]} corrections
 */
export function markCorrections(plot, { extent: [start, end] }, corrections) {
  for (const { from, to, equation } of corrections) {
    const ends = [
      from ? micros(from) / 1e6 : Number.NEGATIVE_INFINITY,
      to ? micros(to) / 1e6 : Number.POSITIVE_INFINITY,
    ];
    if (ends[0] <= end && ends[1] >= start) {
      const place = (/** @type {number} */ x) =>
        Math.round(plot.valToPos(Math.max(start, Math.min(end, x)), "x", true));
      drawing(plot, { fillStyle: colour(equation ? "accent" : "warn"), globalAlpha: 0.6 }, (pen, bbox) => {
        const [left, right] = ends.map(place);
        const thickness = 3 * devicePixelRatio;
        pen.fillRect(
          left - thickness,
          bbox.top + bbox.height - (equation ? thickness : 0),
          right - left + 2 * thickness,
          thickness,
        );
        for (const x of ends.filter((each) => each >= start && each <= end)) {
          pen.fillRect(place(x), bbox.top, devicePixelRatio, bbox.height);
        }
      });
    }
  }
}
