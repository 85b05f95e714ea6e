// Entry module: the Build page. It edits the tab's work, which the keeper sends to the server.

import { Editor } from "./editor/editor.js";
import { guide } from "./editor/guide.js";
import { onHistoryKey } from "./editor/keyboard.js";
import { LiveAnswer } from "./editor/live-answer.js";
import { moved } from "./editor/sketch.js";
import { TextBox } from "./editor/text-box.js";
import { Toolbar } from "./editor/toolbar.js";
import { button } from "./shared/controls.js";
import { html } from "./shared/dom.js";
import { component } from "./shared/mount.js";

/**
 * @import { Solved } from "./editor/live-answer.js"
 * @import { Limits } from "./editor/sketch.js"
 * @import { Cause } from "./work/sync.js"
 * @typedef {object} Data
 * @property {Limits} limits
 * @property {Solved | null} solved
 * @property {string} too_large Why the server's graph cannot be edited, if it cannot.
 * @property {{request: number, names: string[], x: number[], y: number[]} | null} tidied
 */

export default component(({ root, report }) => {
  let tidyRequest = 0;
  const editor = new Editor({
    refresh: () => refresh("status"),
    editSelected: () => toolbar.editSelected(),
  });
  const { work, view } = editor;
  /** @type {Toolbar} */
  const toolbar = new Toolbar(editor, () => report("tidy", (tidyRequest = Date.now())));
  const textBox = new TextBox(editor);
  const answer = new LiveAnswer(() => refresh("status"));
  const title = html("input", { type: "text", maxlength: 200, autocomplete: "off" });
  const invitation = html(
    "p",
    { class: "invitation" },
    "Double-click or double-tap to add a vertex",
  );
  const unstored = html(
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
    unstored,
    textBox.element,
  );
  const sheet = html("div", { class: "sheet" }, toolbar.element, view.element, tooLarge);
  const gestures = guide();
  view.stage.after(invitation);
  root.append(html("div", { class: "editor" }, sheet, side, gestures, editor.spoken));

  /** @param {Cause} cause */
  function refresh(cause) {
    root.style.visibility = work.begun ? "" : "hidden";
    if (!work.begun) return;
    const editable = !!work.history.current?.sketch;
    for (const part of [view.element, side, gestures, toolbar.drawing]) part.hidden = !editable;
    tooLarge.hidden = editable;
    invitation.hidden = editor.sketch.vertices.length > 0;
    unstored.hidden = work.stored;
    if (!title.matches(":focus")) title.value = editor.sketch.title;
    editor.draw(answer.follow(editor.sketch), cause);
    toolbar.refresh();
    if (editable) textBox.follow();
  }

  title.addEventListener("change", () => {
    editor.change((sketch) => ({ ...sketch, title: title.value.trim() || sketch.title }));
  });
  // Streamlit takes plain letters for its own shortcuts, and cannot see our fields.
  for (const type of ["keydown", "keyup"])
    root.addEventListener(type, (event) => event.stopPropagation());
  const historyKeys = (/** @type {KeyboardEvent} */ event) => onHistoryKey(editor, event);
  document.addEventListener("keydown", historyKeys, true);
  const unwatch = work.watch(refresh);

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
        editor.change((now) => moved(now, (v) => places.get(now.vertices[v])), { say: "Tidied." });
        view.fit();
      }
      refresh("status");
    },
    destroy() {
      unwatch();
      document.removeEventListener("keydown", historyKeys, true);
      view.destroy();
    },
  };
});
