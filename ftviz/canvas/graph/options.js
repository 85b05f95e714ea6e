/**
 * @import { Point } from "../shared/model.js"
 * @import { Hit } from "./frame.js"
 * @import { Drag } from "./gestures.js"
 */

/**
 * What the owner of a graph view can ask of it. A hit is `{vertex}`, `{edge}` or `{}` for empty
 * space; points are in pixels of the stage unless said otherwise.
 * @typedef {object} Options
 * @property {string} [scope] Views in one scope share zoom and positions for equal drawing keys.
 * @property {boolean} [switches] Shows the View menu and its switches.
 * @property {boolean} [editable] The owner keeps the positions (see `onMove`), vertices keep their
 *   size, there is no tooltip, and a finger never scrolls the page.
 * @property {(hit: Hit, point: Point, event: PointerEvent | KeyboardEvent) => void} [onClick]
 * @property {(hit: Hit, point: Point, event: PointerEvent) => void} [onDoubleClick]
 * @property {(hit: Hit, start: Point, event: PointerEvent) => Drag | undefined} [onDrag] Takes
 *   over a drag that has just begun, or leaves it to the view.
 * @property {(vertex: number, place: Point) => void} [onMove] A vertex was dropped in the force
 *   layout; `place` is in the drawing's units.
 * @property {() => void} [onChange] The view's `display` or `dragged` may have changed.
 * @property {(hit: Hit) => void} [onHover]
 * @property {(event: KeyboardEvent) => boolean} [onKey] Sees a key first; true if it used it.
 * @property {() => void} [onPaint] The moment to redraw `overlay`.
 * @property {(text: string, term?: string) => (Node | string)[]} [explain] Adds definitions to the legend.
 */

export {};
