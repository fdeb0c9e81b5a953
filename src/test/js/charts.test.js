import assert from "node:assert/strict";
import { test } from "node:test";
import { groupsOf } from "../../main/resources/static/js/station-page/charts/figures.js";
import { countTicks, numberTicks, timeTicks } from "../../main/resources/static/js/station-page/charts/ticks.js";
import { layOut, ofChannel } from "../../main/resources/static/js/station-page/charts/timeline.js";
import { legsOf } from "../../main/resources/static/js/station-page/flight/profile-legs.js";

const minute = (count) => new Date(Date.UTC(2025, 2, 1, 10, count)).toISOString();
const bucket = (count, values) => ({
  time: minute(count),
  until: minute(count),
  count: 1,
  min: values,
  mean: values,
  max: values,
  restarts: 0,
  missed: 0,
});

test("a time axis of any length has at least two labels, and no more than fit", () => {
  for (let length = 700; length < 2e12; length *= 1.13) {
    for (const room of [2, 3, 9]) {
      const from = Date.UTC(1990, 2, 1, 10, 7, 13) + length / 7;
      const ticks = timeTicks(from, from + length, room);
      assert.ok(ticks.length >= 2 && ticks.length <= room + 1, `${length} ms in ${room}: ${ticks.length}`);
      assert.ok(ticks.every(({ at }) => at >= from && at <= from + length));
    }
  }
  assert.ok(countTicks(1, 2, 3).length >= 2);
});

test("a value axis covers its values with at least two different labels", () => {
  for (const [least, most] of [
    [0, 0],
    [12.6, 12.6],
    [3.8385, 3.8386],
    [-56.4, 21],
    [0.1, 0.3],
    [990, 31_000],
  ]) {
    const ticks = numberTicks(least, most, 3);
    assert.ok(new Set(ticks).size >= 2 && ticks.length <= 5 && ticks[0] <= least && ticks.at(-1) >= most, `${ticks}`);
  }
});

test("trackers share a chart with a curve each, unless the service keeps their channels apart", () => {
  const own = (station, values) => ({ station, buckets: [bucket(0, values), bucket(1, values)] });
  const series = {
    channels: [{ key: "a1" }, { key: "a2" }, { key: "a2@SPARE" }],
    buckets: [bucket(0, { a1: 1, a2: 2, "a2@SPARE": 4 }), bucket(1, { a1: 1, a2: 2, "a2@SPARE": 4 })],
    trackers: [own("MAIN", { a1: 1, a2: 2 }), own("Spare", { a1: 3, a2: 4 })],
  };
  const [{ lines }] = groupsOf(series, {}, layOut(series.buckets));
  assert.deepEqual(
    lines.map(({ curves }) => curves.map(({ station }) => station)),
    [["MAIN", "Spare"], ["MAIN"], ["Spare"]],
  );
});

test("flights that are months apart are not joined, but single readings at a steady pace are", () => {
  const breaks = (buckets) =>
    ofChannel(layOut(buckets), { buckets, bucketSeconds: 86_400 }, "a1").buckets.filter((each) => !each).length;
  const single = [0, 1, 2, 3].map((month) => bucket(month * 43_200, { a1: 1 }));
  const flights = single.map((each, month) => ({
    ...each,
    until: minute(month * 43_200 + 120),
    count: 120,
    max: { a1: 9 },
  }));
  assert.deepEqual([breaks(single), breaks(flights)], [0, 3]);
});

test("the altitude picture leaves out fixes at 0 m and what was read long after the landing", () => {
  const buckets = [
    [0, 100],
    [1, 0],
    [2, 900],
    [3, 500],
    [200, 90],
  ].map(([at, altitudeM]) => bucket(at, { altitudeM, a1: at }));
  const flight = { phase: "landed", ascentMs: 5, burst: { time: minute(2), altitudeM: 900 }, landing: {} };
  assert.deepEqual(legsOf([...buckets.slice(0, 4), bucket(100, { a1: 100 }), buckets[4]], "a1", flight), [
    {
      name: "Ascent",
      points: [
        [0, 100],
        [1, 500],
        [2, 900],
      ],
    },
    { name: "Descent", points: [[3, 500]] },
  ]);
});

test("a lone descent is called one", () => {
  const buckets = [bucket(0, { altitudeM: 9000, a1: 1 }), bucket(1, { altitudeM: 8000, a1: 2 })];
  assert.deepEqual(
    legsOf(buckets, "a1", { phase: "descent" }).map(({ name }) => name),
    ["Descent"],
  );
});
