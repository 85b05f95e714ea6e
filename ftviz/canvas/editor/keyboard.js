// The editor's keys. The graph view adds its own: arrows, Enter, zoom.

/** @import { Editor } from "./editor.js" */

/**
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key was used.
 */
export function onKey(editor, event) {
  const { view, selection, graph } = editor;
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    if (key === "a") editor.select({ vertices: [...graph.vertices.keys()] });
    return key === "a";
  }
  if (event.altKey) return false;
  if (key === "n") {
    if (editor.addVertex()) view.focusVertex(graph.vertices.length);
  } else if (key === "e") joinByKey(editor);
  else if (key === "delete" || key === "backspace") {
    if (ensureSelection(editor)) editor.deleteSelected();
  } else if (key === "f2") {
    if (ensureSelection(editor)) editor.callbacks.editSelected();
  } else if (key === "escape" && (selection.vertices.length || selection.edge !== undefined))
    editor.select({ vertices: [] });
  else return false;
  return true;
}

/**
 * Undo and redo, wherever the focus is, except in a field that has its own.
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 */
export function onHistoryKey(editor, event) {
  const [target] = event.composedPath();
  const typing = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  const key = event.key?.toLowerCase();
  if (typing || event.altKey || !(event.ctrlKey || event.metaKey)) return;
  if (key !== "z" && key !== "y") return;
  event.preventDefault();
  editor.sync.moveInHistory(key === "y" || event.shiftKey ? 1 : -1);
}

/**
 * Joins the selected vertex to the one in focus, or selects that one as the start.
 * @param {Editor} editor
 */
function joinByKey(editor) {
  const [{ focused }, { vertices }] = [editor.view, editor.selection];
  if (focused === undefined) editor.showHint("Go to a vertex with ↑ and ↓ first");
  else if (vertices.length === 1 && vertices[0] !== focused) editor.join(vertices[0], focused);
  else {
    editor.select({ vertices: [focused] });
    editor.showHint("Now go to the other end with ↑ and ↓, and press E again");
  }
}

/**
 * With nothing selected, a command is for the vertex in focus.
 * @param {Editor} editor
 */
function ensureSelection(editor) {
  const [{ focused }, { vertices, edge }] = [editor.view, editor.selection];
  if (vertices.length || edge !== undefined) return true;
  if (focused !== undefined) editor.select({ vertices: [focused] });
  return focused !== undefined;
}
