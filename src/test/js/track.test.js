import assert from "node:assert/strict";
import { test } from "node:test";
import { lapsOf, trackPoints } from "../../main/resources/static/js/station-page/track/laps.js";

const hour = (count) => new Date(Date.UTC(2025, 0, 1) + count * 3_600_000).toISOString();

/** Takes the hour, the latitude and the longitude of each fix. */
const track = (fixes) => ({
  geometry: { type: "LineString", coordinates: fixes.map(([, north, east]) => [east, north]) },
  properties: { times: fixes.map(([at]) => hour(at)) },
});

const twoOutings = track([
  [0, 40, -104],
  [2, 40, -103],
  [1000, 40, -104],
  [1002, 40, -103],
]);

test("two flights of one callsign are not joined, and make no lap", () => {
  const points = trackPoints(twoOutings, [
    [hour(0), hour(2)],
    [hour(1000), hour(1002)],
  ]);
  const laps = lapsOf(points);
  assert.deepEqual([laps.length, laps[0].heard.length, laps[0].unheard.length], [1, 2, 0]);
});

test("a floater that is heard again weeks later at the same longitude has been round", () => {
  assert.equal(trackPoints(twoOutings, [[hour(0), hour(1002)]]).at(-1).lap, 1);
});

test("a wild fix is found in the middle and at either end, but a journey is none", () => {
  const wild = (norths, hours = 0.02) =>
    trackPoints(track(norths.map((north, index) => [index * hours, north, 12])), []).flatMap(({ isWild }, index) =>
      isWild ? [index] : [],
    );
  assert.deepEqual(wild([45, 45, 45, 45, 15, 45, 45, 45, 45]), [4]);
  assert.deepEqual(wild([45, 45, 15, 45, 45]), [2]);
  assert.deepEqual(wild([15, 45, 45, 45, 45]), [0]);
  assert.deepEqual(wild([45, 45, 45, 45, 15]), [4]);
  assert.deepEqual(wild([45, 46, 47, 48, 49], 1), []);
});
