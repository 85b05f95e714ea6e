// Entry module: the Build page. Its edits reach the server through the browser sync.

import { Editor } from "./editor/editor.js";
import { gestureHelp } from "./editor/help.js";
import { onHistoryKey } from "./editor/keyboard.js";
import { LiveAnswer } from "./editor/live-answer.js";
import { moved } from "./editor/operations.js";
import { TextBox } from "./editor/text-box.js";
import { Toolbar } from "./editor/toolbar.js";
import { button } from "./shared/controls.js";
import { html } from "./shared/dom.js";
import { component } from "./shared/mount.js";

/**
 * @import { Answer } from "./editor/live-answer.js"
 * @import { Limits } from "./editor/operations.js"
 * @import { Cause } from "./sync/client.js"
 * @typedef {object} Data
 * @property {Limits} limits
 * @property {Answer | null} solved
 * @property {string} too_large Why the server's graph cannot be edited, if it cannot.
 * @property {{request: number, names: string[], x: number[], y: number[]} | null} tidied
 */

export default component(({ root, report }) => {
  let tidyRequest = 0;
  const editor = new Editor({
    refresh: () => refresh("status"),
    editSelected: () => toolbar.editSelected(),
  });
  const { sync, view } = editor;
  /** @type {Toolbar} */
  const toolbar = new Toolbar(editor, () => report("tidy", (tidyRequest = Date.now())));
  const textBox = new TextBox(editor);
  const answer = new LiveAnswer(() => refresh("status"));
  const title = html("input", { type: "text", maxlength: 200, autocomplete: "off" });
  const emptyHint = html(
    "p",
    { class: "empty-hint" },
    "Double-click or double-tap to add a vertex",
  );
  const storageWarning = html(
    "p",
    { class: "warning", role: "alert" },
    "This browser will not store the drawing, so a reload would lose it. Save it with Share, on Explore.",
  );
  const reason = html("p");
  const tooLarge = html(
    "div",
    { class: "too-large" },
    reason,
    button("Start a new drawing", () => editor.clear(), "plus"),
  );
  const titleField = html("label", { class: "field" }, "Title", title);
  const side = html(
    "div",
    { class: "side" },
    titleField,
    answer.element,
    storageWarning,
    textBox.element,
  );
  const drawingArea = html(
    "div",
    { class: "drawing-area" },
    toolbar.element,
    view.element,
    tooLarge,
  );
  const gestures = gestureHelp();
  view.stage.after(emptyHint);
  root.append(html("div", { class: "editor" }, drawingArea, side, gestures, editor.liveRegion));

  /** @param {Cause} cause */
  function refresh(cause) {
    root.style.visibility = sync.ready ? "" : "hidden";
    if (!sync.ready) return;
    const editable = !!sync.history.current?.sketch;
    for (const part of [view.element, side, gestures, toolbar.drawing]) part.hidden = !editable;
    tooLarge.hidden = editable;
    emptyHint.hidden = editor.graph.vertices.length > 0;
    storageWarning.hidden = sync.stored;
    if (!title.matches(":focus")) title.value = editor.graph.title;
    editor.draw(answer.update(editor.graph), cause);
    toolbar.refresh();
    if (editable) textBox.update();
  }

  title.addEventListener("change", () => {
    editor.change((graph) => ({ ...graph, title: title.value.trim() || graph.title }));
  });
  // Streamlit takes plain letters for its own shortcuts, and cannot see our fields.
  for (const type of ["keydown", "keyup"])
    root.addEventListener(type, (event) => event.stopPropagation());
  const historyKeys = (/** @type {KeyboardEvent} */ event) => onHistoryKey(editor, event);
  document.addEventListener("keydown", historyKeys, true);
  const unsubscribe = sync.subscribe(refresh);

  return {
    update(/** @type {Data} */ { limits, solved, too_large, tidied }) {
      editor.limits = limits;
      answer.solved = solved;
      reason.textContent = too_large;
      if (tidied?.request === tidyRequest) {
        tidyRequest = 0;
        const places = new Map(
          tidied.names.map((name, v) => [name, { x: tidied.x[v], y: tidied.y[v] }]),
        );
        editor.change((now) => moved(now, (v) => places.get(now.vertices[v])), {
          announce: "Tidied.",
        });
        view.fit();
      }
      refresh("status");
    },
    destroy() {
      unsubscribe();
      document.removeEventListener("keydown", historyKeys, true);
      view.destroy();
    },
  };
});
