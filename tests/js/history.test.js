import assert from "node:assert/strict";
import { test } from "node:test";
import { History } from "../../ftviz/canvas/sync/history.js";

const historyOf = (tokens, cursor) =>
  new History(
    [...tokens].map((token) => ({ token })),
    cursor,
  );
const tokensOf = ({ entries }) => entries.map(({ token }) => token).join("");

test("an edit after an undo drops what could be redone", () => {
  const history = historyOf("abc", 1);
  assert.deepEqual(
    [-2, -1, 1, 2].map((steps) => history.canMove(steps)),
    [false, true, true, false],
  );
  history.add({ token: "d" });
  assert.deepEqual([tokensOf(history), history.current.token], ["abd", "d"]);
});

test("an edit that changes nothing adds nothing, and keeps what can be redone", () => {
  const history = historyOf("abc", 1);
  assert.equal(history.add({ token: "b" }), false);
  assert.equal(tokensOf(history), "abc");
});

test("the last hundred edits can be undone", () => {
  const history = new History();
  for (let edit = 0; edit < 250; edit++) history.add({ token: String(edit) });
  assert.deepEqual([history.canMove(-100), history.canMove(-101)], [true, false]);
  assert.equal(history.current.token, "249");
});

test("dropping an entry goes to the one before, or else the one after", () => {
  const history = historyOf("abc", 1);
  const currents = [1, 2, 3].map(() => {
    history.dropCurrent();
    return history.current?.token;
  });
  assert.deepEqual(currents, ["a", "c", undefined]);
});
