import assert from "node:assert/strict";
import { test } from "node:test";
import { Position } from "../../ftviz/canvas/playback/position.js";

const QUESTION = { question: "Which?" };
const SCENES = ["start", "move", "check", "move", "answer"].map((kind, step) => {
  return { kind, prediction: step === 2 ? QUESTION : null };
});

/** Each test has its own player. */
function open(context, key = "run") {
  return new Position({ key, scenes: SCENES }, context.name, () => {});
}

function mockClock(context) {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  return (...waits) => waits.forEach((ms) => context.mock.timers.tick(ms));
}

test("it opens on the answer and never leaves the steps", (context) => {
  const position = open(context);
  assert.ok(position.atAnswer);
  position.goTo(-3);
  assert.equal(position.step, 0);
  position.goTo(99);
  assert.equal(position.step, 4);
});

test("the step outlives the player, but not the result", (context) => {
  open(context).goTo(1);
  assert.equal(open(context).step, 1);
  assert.equal(open(context, "another run").step, 4);
});

test("a requested step is obeyed once", (context) => {
  const position = open(context);
  position.request(1);
  assert.equal(position.step, 1);
  position.goTo(3);
  position.request(1);
  assert.equal(position.step, 3);
});

test("the next step of a kind wraps round", (context) => {
  const position = open(context);
  const steps = [1, 2, 3].map(() => {
    position.goToNext(({ kind }) => kind === "move");
    return position.step;
  });
  assert.deepEqual(steps, [1, 3, 1]);
});

test("play starts again, keeps to its speed and stops at the answer", (context) => {
  const [position, tick] = [open(context), mockClock(context)];
  position.togglePlay();
  tick(1999);
  assert.equal(position.step, 0);
  tick(1);
  position.setSpeed(4);
  tick(500);
  assert.deepEqual([position.step, position.playing], [2, true]);
  tick(500, 500);
  assert.deepEqual([position.step, position.playing], [4, false]);
});

test("stepping by hand stops play", (context) => {
  const [position, tick] = [open(context), mockClock(context)];
  position.togglePlay();
  position.goTo(2);
  tick(60_000);
  assert.deepEqual([position.step, position.playing], [2, false]);
});

test("when predicting, play stops at a question", (context) => {
  const [position, tick] = [open(context), mockClock(context)];
  position.togglePredicting();
  assert.equal(position.question, QUESTION);
  position.goTo(0);
  position.togglePlay();
  tick(2000, 2000);
  assert.deepEqual([position.step, position.playing], [2, false]);
});

test("when predicting, a new result opens on its first question, if it has one", (context) => {
  open(context).togglePredicting();
  assert.equal(open(context, "another run").question, QUESTION);
  const plain = new Position({ key: "plain", scenes: [{}, {}] }, context.name, () => {});
  assert.deepEqual([plain.atAnswer, plain.predicting], [true, false]);
});
