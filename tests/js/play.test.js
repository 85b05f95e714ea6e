import assert from "node:assert/strict";
import { test } from "node:test";
import { Match, flipped } from "../../ftviz/canvas/play/match.js";

const INITIAL = { side: "000", hinted: false };

/** A game whose messages to the server are recorded. Each test has its own. */
function start(context) {
  const outbox = {
    sent: [],
    waiting: false,
    send(message) {
      this.sent.push(message);
      this.waiting = true;
    },
    clear() {
      this.waiting = false;
    },
  };
  const data = { key: context.name, initial: INITIAL, position: INITIAL, solutionSeen: false };
  const match = new Match(data, outbox, () => {});
  const answer = (message, feedback = null) => match.receive({ ...data, ...message, feedback });
  return { match, outbox, answer };
}

test("flipping changes one vertex's side", () => {
  assert.deepEqual(
    [0, 1, 2].map((v) => flipped("010", v)),
    ["110", "000", "011"],
  );
});

test("feedback on an earlier position does not count as the answer", (context) => {
  const { match, outbox, answer } = start(context);
  match.move({ side: "100" });
  match.move({ side: "110" });
  answer(outbox.sent[0]);
  assert.deepEqual([match.position.side, match.upToDate, outbox.waiting], ["110", false, true]);
  answer(outbox.sent[1]);
  assert.deepEqual([match.upToDate, outbox.waiting], [true, false]);
});

test("a move ends a hint, and undo takes back moves but not adjustments", (context) => {
  const { match } = start(context);
  match.move({ side: "100" });
  match.adjust({ hinted: true });
  match.move({ side: "110" });
  assert.equal(match.position.hinted, false);
  match.undo();
  match.undo();
  assert.deepEqual([match.position, match.canUndo], [INITIAL, false]);
});

test("having seen the solution outlasts an undo, but not a restart", (context) => {
  const { match } = start(context);
  match.showSolution({ side: "101" });
  match.undo();
  assert.equal(match.solutionSeen, true);
  match.restart();
  assert.equal(match.solutionSeen, false);
});

test("seeing the solution after winning is not held against the player", (context) => {
  const { match, answer } = start(context);
  answer({}, { score: { won: true } });
  match.showSolution({ side: "101" });
  assert.equal(match.solutionSeen, false);
});

test("a game outlives its board", (context) => {
  start(context).match.move({ side: "100" });
  assert.equal(start(context).match.position.side, "100");
});
