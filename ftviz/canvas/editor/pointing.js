// What clicks, taps and drags do.

import { HANDLE_RADIUS, handleOf, paintOverlay } from "./overlay.js";
import { moved } from "./sketch.js";

/**
 * @import { Hit } from "../graph/frame.js"
 * @import { Drag } from "../graph/gestures.js"
 * @import { Options } from "../graph/options.js"
 * @import { Point } from "../shared/model.js"
 * @import { Editor } from "./editor.js"
 */

export class Pointing {
  /** @type {{from: number, to: Point} | undefined} */
  #thread;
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
      return editor.tell("Drag the + to another vertex");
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
    else if (editor.tool === "move" || edge !== undefined) editor.surroundings.editSelected();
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
      return this.#joining(editor.selection.vertices[0]);
    if (vertex === undefined) return event.shiftKey ? this.#boxing(start) : undefined;
    const joining = editor.tool === "join" || event.shiftKey;
    return joining ? this.#joining(vertex) : this.#moving(vertex, start);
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
  #moving(vertex, start) {
    const { editor } = this;
    if (!editor.selection.vertices.includes(vertex)) editor.select({ vertices: [vertex] });
    const [{ vertices }, from] = [editor.selection, editor.view.toWorld(start)];
    const shifted = (/** @type {Point} */ point) => {
      const to = editor.view.toWorld(point);
      return moved(editor.sketch, (v, { x, y }) =>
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
   * Let go over empty space, the edge gets a new vertex at its end.
   * @param {number} from
   * @returns {Drag}
   */
  #joining(from) {
    const { editor } = this;
    const show = (/** @type {Point | undefined} */ to) => {
      this.#thread = to && { from, to };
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
  #boxing(from) {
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
        const vertices = [...editor.sketch.vertices.keys()].filter((v) => {
          const { x, y } = editor.view.pixelOf(v);
          return (x - from.x) * (x - to.x) <= 0 && (y - from.y) * (y - to.y) <= 0;
        });
        editor.select({ vertices });
      },
    };
  }

  /**
   * @param {Point} point
   * @param {number} slack
   */
  #onHandle({ x, y }, slack) {
    const handle = handleOf(this.editor.view, this.editor.selection);
    return !!handle && Math.hypot(handle.x - x, handle.y - y) <= HANDLE_RADIUS + slack;
  }

  #paint() {
    paintOverlay(this.editor.view, this.editor.selection, this.#thread, this.#box);
  }
}
