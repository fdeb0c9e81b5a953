import assert from "node:assert/strict";
import test from "node:test";
import { extentOf, markerOf, nearestTurn, viewOf } from "../../main/resources/static/js/map-view/features.js";

const point = (coordinates, properties) => ({ geometry: { type: "Point", coordinates }, properties });

test("a view counts every station once, and tells two owners' objects apart", () => {
  const view = viewOf([
    point([1, 2], { type: "station", station: "145.600-R", owner: "N0WEST" }),
    point([9, 2], { type: "station", station: "145.600-R", owner: "N0EAST" }),
    point([5, 5], { type: "cluster", count: 7, bbox: [4, 3, 6, 8] }),
  ]);

  assert.equal(view.count, 9);
  assert.deepEqual(
    view.markers.map(({ id }) => id),
    ["145.600-R", "145.600-R by N0EAST"],
  );
  assert.deepEqual(extentOf(view), [1, 2, 9, 8]);
  assert.equal(markerOf(view, "145.600-R", "N0EAST").longitude, 9);
});

test("stations on both sides of the antimeridian are near each other", () => {
  const view = viewOf([179, -179].map((east) => point([east, -17], { type: "station", station: `N0FJ${east}` })));

  assert.deepEqual(extentOf(view), [179, -17, 181, -17]);
});

test("a marker stands on the turn of the world that is on the screen", () => {
  assert.deepEqual([nearestTurn(-179, 170), nearestTurn(179, -170), nearestTurn(10, 20)], [181, -181, 10]);
});
