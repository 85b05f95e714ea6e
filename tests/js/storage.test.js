import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../ftviz/canvas/sync/storage.js";

test("stored text that is not a history is reported, and nothing is restored", () => {
  for (const text of ['{"entries": "ab", "cursor": 0}', '{"entries": [{}], "cursor": "length"}']) {
    globalThis.window = { localStorage: { getItem: () => text } };
    const { history, damaged } = load();
    assert.deepEqual([history.entries, damaged], [[], true], text);
  }
});
