import assert from "node:assert/strict";
import { test } from "node:test";
import { parseNumber } from "../../main/resources/static/js/format/numbers.js";
import { parsePlace, way } from "../../main/resources/static/js/format/places.js";
import { inFormWords } from "../../main/resources/static/js/format/problems.js";
import { iso, micros } from "../../main/resources/static/js/format/times.js";
import { display } from "../../main/resources/static/js/format/units.js";

const us = (unit, name = "", key = "a1") => display({ key, name, unit }, true);

test("every spelling of Celsius becomes Fahrenheit", () => {
  for (const unit of ["°C", "C", "degC", "deg.C", "Celsius", "degrees C"]) {
    assert.deepEqual([us(unit).unit, us(unit).text(20)], ["°F", "68"], unit);
  }
  assert.equal(us("cm").unit, "cm");
});

test("a temperature that was sent in whole °F is shown as it was sent", () => {
  for (let sent = -60; sent <= 130; sent++) {
    const stored = Math.round(((sent - 32) / 1.8) * 10) / 10;
    assert.equal(us("°C").shown(stored), sent);
    assert.equal(us("°C").toMetric(sent), stored + 0);
  }
  assert.equal(us("°C").shown(21), 69.8);
});

test("small values keep their digits, and nothing is rounded for drawing", () => {
  assert.equal(us("m").text(1.17), "3.84");
  assert.notEqual(us("m").convert(1.17), us("m").convert(1.171));
  assert.equal(us("m", "Altitude", "altitudeM").text(304.8), "1,000");
});

test("metres a second are mph for wind and ft/min for a climb", () => {
  assert.equal(us("m/s", "Wind").unit, "mph");
  assert.equal(us("m/s", "Climb", "climbMs").unit, "ft/min");
});

test("a typed number may have a decimal comma, but none that could group thousands", () => {
  assert.deepEqual(
    ["-12,5", " 0,001", "1e-3", "−4"].map((text) => parseNumber("Value", text)),
    [-12.5, 0.001, 0.001, -4],
  );
  for (const text of ["", "1,500", "0x10", "12 V", "1.2.3"]) {
    assert.throws(() => parseNumber("Value", text), /^Error: Value is /);
  }
});

test("a place is read as maps copy it", () => {
  for (const text of ["45.5,-12.25", "45.5 -12.25", "45.50000° N, 12.25000° W"]) {
    assert.deepEqual(parsePlace(text), { latitude: 45.5, longitude: -12.25 });
  }
  assert.deepEqual(["95, 12", "N0CALL", "45.5"].map(parsePlace), [undefined, undefined, undefined]);
  const { km, bearing } = way({ latitude: 0, longitude: 179.5 }, { latitude: 0, longitude: -179.5 });
  assert.deepEqual([Math.round(km), Math.round(bearing)], [111, 90]);
});

test("times keep their microseconds", () => {
  assert.equal(iso(micros("2025-03-01T10:00:00.000002Z")), "2025-03-01T10:00:00.000002Z");
  assert.equal(iso(micros("2025-03-01T11:00:00+01:00")), "2025-03-01T10:00:00Z");
});

test("a refusal names the form's field", () => {
  const labels = { for: "For at least", "channels[].max": (index) => `Channel ${index + 1} max` };
  assert.equal(inFormWords("channels[1].max is -1", labels), "Channel 2 max is -1");
  assert.equal(inFormWords("constructor is odd", labels), "constructor is odd");
});
