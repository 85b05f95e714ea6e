// bundle.py compacts the source line by line, which would alter a string that spans lines.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { parsers } from "prettier/plugins/acorn";

const FOLDER = new URL("../../ftviz/canvas/", import.meta.url);

/** The text of each string or template, in a syntax tree, that has a line break in its source. */
function multilineStrings(node) {
  if (!(node instanceof Object)) return [];
  if (typeof node.raw === "string") return node.raw.includes("\n") ? [node.raw] : [];
  return Object.values(node).flatMap(multilineStrings);
}

const foundIn = (source) => multilineStrings(parsers.acorn.parse(source, {}));

test("a line break in a template or a string is found", () => {
  assert.deepEqual(foundIn("f(`a\n b`, 'c\\\n', `${\n1}`, '\\n'); // `\n"), ["a\n b", "'c\\\n'"]);
});

test("no string in the browser code spans lines", () => {
  const modules = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(".js"));
  assert.ok(modules.includes("editor.js"));
  for (const name of modules)
    assert.deepEqual(foundIn(readFileSync(new URL(name, FOLDER), "utf8")), [], name);
});
