// What clicks, taps and drags do, and the selection and handle drawn for them.

import { body } from "../graph/shapes.js";
import { fill, svg } from "../shared/dom.js";
import { moved } from "./sketch.js";

/**
 * @import { Hit } from "../graph/frame.js"
 * @import { Drag } from "../graph/gestures.js"
 * @import { Options } from "../graph/options.js"
 * @import { Point } from "../shared/model.js"
 * @import { Editor } from "./editor.js"
 */

const HANDLE_RADIUS = 10;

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

  /** The + beside a lone selected vertex. */
  get #handle() {
    const { selection, view } = this.editor;
    if (selection.vertices.length !== 1 || this.#thread) return undefined;
    const { x, y } = view.pixelOf(selection.vertices[0]);
    const offset = view.frame.radius + HANDLE_RADIUS + 10;
    return { x: x + offset + HANDLE_RADIUS > view.frame.width ? x - offset : x + offset, y };
  }

  /**
   * @param {Point} point
   * @param {number} slack
   */
  #onHandle({ x, y }, slack) {
    const handle = this.#handle;
    return !!handle && Math.hypot(handle.x - x, handle.y - y) <= HANDLE_RADIUS + slack;
  }

  #paint() {
    const { selection, view } = this.editor;
    const { frame } = view;
    const [handle, thread, box] = [this.#handle, this.#thread, this.#box];
    const at = (/** @type {Point} */ { x, y }) => `translate(${x} ${y})`;
    const ring = (/** @type {number} */ v) => {
      const d = body(frame.look.sides[v], frame.radius + 6);
      return svg("path", { class: "selected", d, transform: at(view.pixelOf(v)) });
    };
    const shapes = selection.vertices.filter((v) => v < frame.x.length).map(ring);
    if (selection.edge !== undefined && selection.edge < frame.look.edges.length)
      shapes.push(svg("path", { class: "selected-edge", d: frame.edgePath(selection.edge) }));
    if (thread) {
      const { vertex } = view.hit(thread.to, 12);
      const [from, to] = [
        view.pixelOf(thread.from),
        vertex === undefined ? thread.to : view.pixelOf(vertex),
      ];
      shapes.push(svg("path", { class: "thread", d: `M${from.x} ${from.y}L${to.x} ${to.y}` }));
      const ghost = { class: "thread", d: body("none", frame.radius), transform: at(to) };
      shapes.push(vertex === undefined ? svg("path", ghost) : ring(vertex));
    }
    if (box) {
      const { from, to } = box;
      shapes.push(
        svg("path", { class: "box", d: `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}z` }),
      );
    }
    const plus = [svg("circle", { r: HANDLE_RADIUS }), svg("path", { d: "M-5 0h10M0-5v10" })];
    const shown = handle && Number.isFinite(handle.x);
    fill(
      view.overlay,
      ...shapes,
      shown && svg("g", { class: "handle", transform: at(handle) }, ...plus),
    );
  }
}
