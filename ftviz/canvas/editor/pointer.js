// The editor's handling of clicks, taps and drags.

import { HANDLE_RADIUS, handleOf, paintOverlay } from "./overlay.js";
import { moved } from "./operations.js";

/**
 * @import { Hit } from "../graph/frame.js"
 * @import { Drag } from "../graph/gestures.js"
 * @import { Options } from "../graph/options.js"
 * @import { Point } from "../shared/model.js"
 * @import { Editor } from "./editor.js"
 */

export class PointerInput {
  /** @type {{from: number, to: Point} | undefined} */
  #pendingEdge;
  /** @type {{from: Point, to: Point} | undefined} */
  #box;

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
  }

  /** @returns {Options} */
  options() {
    return {
      onClick: (hit, point, event) => this.#click(hit, point, event),
      onDoubleClick: (hit, point) => this.#doubleClick(hit, point),
      onDrag: (hit, start, event) => this.#drag(hit, start, event),
      onPaint: () => this.#paint(),
    };
  }

  /**
   * @param {Hit} hit
   * @param {Point} point
   * @param {PointerEvent | KeyboardEvent} event
   */
  #click({ vertex, edge }, point, event) {
    const { editor } = this;
    this.#takeFocus();
    const { vertices } = editor.selection;
    if (vertex === undefined && this.#onHandle(point, 4))
      return editor.showHint("Drag the + to another vertex");
    if (vertex === undefined) return editor.select({ vertices: [], edge });
    const others = vertices.filter((v) => v !== vertex);
    const toggled = others.length < vertices.length ? others : [...vertices, vertex];
    if (event.ctrlKey || event.metaKey) return editor.select({ vertices: toggled });
    const joining = editor.tool === "join" || event.shiftKey;
    if (joining && vertices.length === 1 && others.length) return editor.join(others[0], vertex);
    editor.select({ vertices: editor.tool === "join" && !others.length ? toggled : [vertex] });
  }

  /**
   * @param {Hit} hit
   * @param {Point} point
   */
  #doubleClick({ vertex, edge }, point) {
    const { editor } = this;
    if (vertex === undefined && edge === undefined) editor.addVertex(editor.view.toWorld(point));
    // With Join, the end of one edge is often at once the start of the next.
    else if (editor.tool === "move" || edge !== undefined) editor.callbacks.editSelected();
  }

  /**
   * @param {Hit} hit
   * @param {Point} start
   * @param {PointerEvent} event
   * @returns {Drag | undefined}
   */
  #drag({ vertex }, start, event) {
    const { editor } = this;
    this.#takeFocus();
    if (this.#onHandle(start, event.pointerType === "touch" ? 9 : 3))
      return this.#dragEdge(editor.selection.vertices[0]);
    if (vertex === undefined) return event.shiftKey ? this.#dragBox(start) : undefined;
    const joining = editor.tool === "join" || event.shiftKey;
    return joining ? this.#dragEdge(vertex) : this.#dragVertices(vertex, start);
  }

  /** A touch does not move the focus by itself, and a half-typed name must be applied first. */
  #takeFocus() {
    this.editor.view.stage.focus({ preventScroll: true });
  }

  /**
   * @param {number} vertex
   * @param {Point} start
   * @returns {Drag}
   */
  #dragVertices(vertex, start) {
    const { editor } = this;
    if (!editor.selection.vertices.includes(vertex)) editor.select({ vertices: [vertex] });
    const [{ vertices }, from] = [editor.selection, editor.view.toWorld(start)];
    const shifted = (/** @type {Point} */ point) => {
      const to = editor.view.toWorld(point);
      return moved(editor.graph, (v, { x, y }) =>
        vertices.includes(v) ? { x: x + to.x - from.x, y: y + to.y - from.y } : undefined,
      );
    };
    return {
      move: (point) => editor.preview(shifted(point)),
      end: (point) => editor.change(() => shifted(point)),
      cancel: () => editor.preview(undefined),
    };
  }

  /**
   * Releasing over empty space adds a vertex at the end of the edge.
   * @param {number} from
   * @returns {Drag}
   */
  #dragEdge(from) {
    const { editor } = this;
    const show = (/** @type {Point | undefined} */ to) => {
      this.#pendingEdge = to && { from, to };
      this.#paint();
    };
    return {
      move: show,
      cancel: () => show(undefined),
      end: (point) => {
        const { x, y } = point;
        const { width, height } = editor.view.frame;
        const { vertex } = editor.view.hit(point, 12);
        show(undefined);
        if (vertex === from || x < 0 || y < 0 || x > width || y > height) return;
        if (vertex === undefined) editor.addVertex(editor.view.toWorld(point), from);
        else editor.join(from, vertex);
      },
    };
  }

  /**
   * @param {Point} from
   * @returns {Drag}
   */
  #dragBox(from) {
    const { editor } = this;
    const show = (/** @type {Point | undefined} */ to) => {
      this.#box = to && { from, to };
      this.#paint();
    };
    return {
      move: show,
      cancel: () => show(undefined),
      end: (to) => {
        show(undefined);
        const vertices = [...editor.graph.vertices.keys()].filter((v) => {
          const { x, y } = editor.view.pixelOf(v);
          return (x - from.x) * (x - to.x) <= 0 && (y - from.y) * (y - to.y) <= 0;
        });
        editor.select({ vertices });
      },
    };
  }

  /**
   * @param {Point} point
   * @param {number} tolerance
   */
  #onHandle({ x, y }, tolerance) {
    const handle = handleOf(this.editor.view, this.editor.selection);
    return !!handle && Math.hypot(handle.x - x, handle.y - y) <= HANDLE_RADIUS + tolerance;
  }

  #paint() {
    paintOverlay(this.editor.view, this.editor.selection, this.#pendingEdge, this.#box);
  }
}
