import assert from "node:assert/strict";
import { test } from "node:test";
import { FIRST_DESIGN, parseDesign } from "../../main/resources/static/js/encode/design.js";
import { withEdits } from "../../main/resources/static/js/station-page/sections/definition-edits.js";

const saved = (current, edits) => JSON.parse(JSON.stringify(withEdits(current, edits) ?? null));

test("an edit changes its own cell of what is stored now, and takes over no other part", () => {
  const current = { names: ["", "Solar"], units: ["V"], operator: { names: ["", "Solar"] } };
  assert.deepEqual(saved(current, { "names/0": " Battery ", "units/0": "V" }), {
    names: ["Battery", "Solar", ...Array(11).fill("")],
  });
});

test("one equation of the operator's leaves the others to the air", () => {
  const current = {
    equations: [
      [0, 1, 0],
      [0, 0.1, -50],
    ],
  };
  assert.deepEqual(saved(current, { "equations/0/1": "0,2" }), { equations: [[0, 0.2, 0], null, null, null, null] });
});

test("showing the last hidden channel leaves the operator with no definitions", () => {
  const channels = { a3: { hidden: true } };
  assert.deepEqual(saved({}, { "hidden/a3": "true" }), { channels });
  assert.equal(saved({ channels, operator: { channels } }, { "hidden/a3": "" }), null);
});

test("a design survives the URL, and a damaged one is none", () => {
  const text = JSON.stringify(FIRST_DESIGN);
  assert.deepEqual(parseDesign(text), FIRST_DESIGN);
  assert.deepEqual([text.slice(0, 40), "null", '{"channels": 3}'].map(parseDesign), [undefined, undefined, undefined]);
});
