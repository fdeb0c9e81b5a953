import assert from "node:assert/strict";
import { test } from "node:test";
import { micros } from "../../main/resources/static/js/format/times.js";
import { carrierOf, latestValues } from "../../main/resources/static/js/station-page/freshness.js";
import { chosenFlight, currentFlight, moved, rangeOf } from "../../main/resources/static/js/station-page/selection.js";

const fix = (time, latitude = 45) => ({ time, latitude, longitude: 12, altitudeM: 100 });
const landed = (day) => ({
  phase: "landed",
  launch: fix(`${day}T08:00:00Z`),
  landing: fix(`${day}T10:00:00Z`),
  latest: fix(`${day}T10:00:00Z`),
});
const heard = (time, latitude) => ({ lastHeard: time, positionTime: time, position: fix(time, latitude) });
const flights = [landed("2025-03-01"), landed("2025-06-21")];

test("the last flight stays current on the drive home and while its payload lies in the field", () => {
  assert.equal(currentFlight(flights, [heard("2025-06-21T15:00:00Z", 46)], []), flights[1]);
  assert.equal(currentFlight(flights, [heard("2025-06-25T15:00:00Z", 45)], []), flights[1]);
});

test("a tracker on another day's pad is in no flight, and its range is that day", () => {
  const now = "2025-09-01T07:00:30Z";
  assert.equal(currentFlight(flights, [heard(now, 46)], []), undefined);
  assert.deepEqual(rangeOf({}, now, { flights }), { from: "2025-08-31T19:00:00Z" });
});

test("a second launch on one day ends the first flight, and its range begins after that", () => {
  const now = "2025-06-21T14:02:00Z";
  const climbing = (...rates) => rates.map((climbMs) => ({ time: now, values: { climbMs } }));
  assert.equal(currentFlight(flights, [heard(now, 46)], climbing(5, 4)), undefined);
  assert.equal(currentFlight(flights, [heard(now, 46)], climbing(5, 0)), flights[1]);
  assert.deepEqual(rangeOf({}, now, { flights }), { from: "2025-06-21T10:01:00Z" });
});

test("a link finds its flight by the launch or by the range", () => {
  assert.equal(chosenFlight({ flight: "2025-03-01T08:01:00Z" }, flights, flights[1]), flights[0]);
  assert.equal(
    chosenFlight({ from: "2025-03-01T09:00:00Z", to: "2025-03-01T09:30:00Z" }, flights, flights[1]),
    flights[0],
  );
  assert.equal(chosenFlight({ flight: "2024-01-01T08:00:00Z" }, flights, flights[1]), undefined);
});

test("an earlier flight's range ends, and the current one's follows new packets", () => {
  const lastHeard = "2025-06-23T10:05:00Z";
  assert.deepEqual(rangeOf({}, lastHeard, { flights, flight: flights[0], current: flights[1] }), {
    from: "2025-03-01T05:00:00Z",
    to: "2025-03-01T13:00:00Z",
  });
  assert.equal(rangeOf({}, lastHeard, { flights, flight: flights[1], current: flights[1] }).to, undefined);
});

test("zooming keeps a live range live, and stepping back and forth returns to it", () => {
  const [from, to] = ["2025-03-01T08:00:00Z", "2025-03-01T10:00:00Z"];
  assert.deepEqual(moved([from, to].map(micros), true, to, 0, 0.5), { from: "2025-03-01T09:00:00Z", to: undefined });
  const earlier = moved([from, to].map(micros), true, to, -0.5, 1);
  assert.deepEqual(earlier, { from: "2025-03-01T07:00:00Z", to: "2025-03-01T09:00:00Z" });
  assert.deepEqual(moved([earlier.from, earlier.to].map(micros), false, to, 0.5, 1), { from, to: undefined });
});

test("the main tracker carries the header until it is overdue", () => {
  const rows = [3, 2, 1].map((minute) => ({ station: "MAIN", time: `2025-03-01T10:0${minute}:00Z` }));
  const trackers = (spareHeard) => [
    { station: "MAIN", lastHeard: rows[0].time },
    { station: "SPARE", lastHeard: spareHeard },
  ];
  assert.equal(carrierOf(trackers("2025-03-01T10:05:00Z"), rows).station, "MAIN");
  assert.equal(carrierOf(trackers("2025-03-01T10:20:00Z"), rows).station, "SPARE");
});

test("each channel has one latest value, from the rows unless the summary is newer", () => {
  const [old, now] = ["2025-03-01T10:00:00Z", "2025-03-01T11:00:00Z"];
  const summary = {
    latest: [
      { key: "a1", value: 4027, time: old },
      { key: "a2", value: 2, time: now },
    ],
  };
  const values = latestValues(summary, [{ time: old, values: { a1: 4.027, a2: 1 } }], [{ key: "a1" }, { key: "a2" }]);
  assert.deepEqual(
    values.map(({ value }) => value),
    [4.027, 2],
  );
});
