import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { Problem, request, TIMED_OUT } from "../../main/resources/static/js/service/api.js";
import { Loader } from "../../main/resources/static/js/service/loader.js";

/** A loader whose requests the test ends by hand. */
function controlled(context) {
  const calls = [];
  const loader = new Loader((question) => new Promise((resolve, reject) => calls.push({ question, resolve, reject })));
  context.after(() => loader.close());
  return { calls, loader };
}

/** Timers of one length run in order, so these follow the loader's own however busy the machine is. */
async function settle() {
  for (let turn = 0; turn < 3; turn++) {
    await pause(0);
  }
}

test("a running request finishes, and then one more runs for all that was asked meanwhile", async (context) => {
  const { calls, loader } = controlled(context);
  loader.want("first");
  await settle();
  loader.refresh();
  loader.want("second");
  loader.want("third");
  await settle();
  assert.equal(calls.length, 1);

  calls[0].resolve("old");
  await settle();
  assert.deepEqual([loader.answer, loader.isAnswered], ["old", false]);
  calls[1].resolve("new");
  await settle();
  assert.deepEqual(
    calls.map(({ question }) => question),
    ["first", "third"],
  );
  assert.deepEqual([loader.answer, loader.isAnswered, loader.lag], ["new", true, 0]);
});

test("a busy service is asked again no sooner than it says, whatever events come", async (context) => {
  const { calls, loader } = controlled(context);
  loader.want("question");
  await settle();
  const refusedAt = Date.now();
  calls[0].reject(new Problem(429, "", 2));
  while (calls.length < 2) {
    await settle();
    loader.refresh();
  }
  assert.ok(Date.now() - refusedAt >= 1990);
  assert.equal(loader.isRetrying, true);
  calls[1].resolve("served");
  await settle();
  assert.deepEqual([loader.answer, loader.error], ["served", undefined]);
});

test("a refusal is shown and not tried again", async (context) => {
  const { calls, loader } = controlled(context);
  loader.want("question");
  await settle();
  calls[0].reject(new Problem(400, '{"detail": "from is wrong"}'));
  await settle();
  assert.deepEqual([loader.error, loader.isRetrying, loader.lag], ["from is wrong", false, 0]);
});

test("an answer that comes after the question was dropped is not kept", async (context) => {
  const { calls, loader } = controlled(context);
  loader.want("question");
  await settle();
  loader.want(undefined);
  calls[0].resolve("late");
  await settle();
  assert.equal(loader.answer, undefined);
});

test("a request on a dead link is given up", async (context) => {
  context.mock.method(
    globalThis,
    "fetch",
    (_, { signal }) => new Promise((_, reject) => signal.addEventListener("abort", reject)),
  );
  await assert.rejects(request("anywhere", { patience: 5 }), { status: TIMED_OUT });
});
