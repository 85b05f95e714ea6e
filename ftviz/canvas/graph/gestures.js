// Mouse, pen and touch on the stage.

/**
 * @import { Point } from "../shared/model.js"
 * @import { Hit } from "./frame.js"
 * @import { GraphView } from "./view.js"
 * @typedef {object} Drag Points are in pixels of the stage.
 * @property {(point: Point) => void} move
 * @property {(point: Point) => void} [end]
 * @property {() => void} [cancel]
 * @typedef {{hit: Hit, start: Point, event: PointerEvent, drag?: Drag}} Press
 */

const DOUBLE_CLICK_MS = 400;

/** @param {GraphView} view */
export function listenToPointers(view) {
  const { stage, options } = view;
  /** @type {Map<number, Point>} */
  const fingers = new Map();
  /** @type {Press | undefined} */
  let press;
  let lastClick = { x: 0, y: 0, time: -Infinity };
  const tolerance = (/** @type {PointerEvent} */ event) => (event.pointerType === "touch" ? 12 : 5);

  stage.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    const start = view.pointOf(event);
    stage.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, start);
    press?.drag?.cancel?.();
    press = fingers.size > 1 ? undefined : { hit: view.hit(start, tolerance(event)), start, event };
    // A finger cannot hover, so the tooltip shows while it is down.
    if (event.pointerType === "touch") view.pointAt(press?.hit ?? {}, start);
  });

  stage.addEventListener("pointermove", (event) => {
    const point = view.pointOf(event);
    const before = fingers.get(event.pointerId);
    if (!before) return view.pointAt(view.hit(point), point);
    fingers.set(event.pointerId, point);
    const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) return pinch(view, other, before, point);
    if (!press || (!press.drag && distance(press.start, point) < tolerance(event))) return;
    press.drag ??=
      options.onDrag?.(press.hit, press.start, press.event) ?? defaultDrag(view, press);
    view.pointAt({});
    press.drag.move(point);
  });

  stage.addEventListener("pointerup", (event) => {
    const [ended, point] = [press, view.pointOf(event)];
    fingers.delete(event.pointerId);
    press = undefined;
    if (event.pointerType === "touch") view.pointAt({});
    if (!ended) return;
    if (ended.drag) return ended.drag.end?.(point);
    const soon = event.timeStamp - lastClick.time < DOUBLE_CLICK_MS;
    const double = soon && distance(lastClick, point) < 2 * tolerance(event);
    lastClick = { ...point, time: double ? -Infinity : event.timeStamp };
    if (event.pointerType !== "touch") view.pointAt(ended.hit, point);
    options.onClick?.(ended.hit, point, event);
    if (double) options.onDoubleClick?.(ended.hit, point, event);
  });

  stage.addEventListener("pointercancel", (event) => {
    fingers.delete(event.pointerId);
    press?.drag?.cancel?.();
    press = undefined;
    view.pointAt({});
  });

  // The browser may leave out `pointerleave` after a click, so a move elsewhere counts too.
  const onLeave = (/** @type {PointerEvent} */ event) => {
    if (event.type === "pointermove" && event.composedPath().includes(stage)) return;
    document.removeEventListener("pointermove", onLeave, true);
    view.pointAt({});
  };
  stage.addEventListener("pointerenter", () =>
    document.addEventListener("pointermove", onLeave, true),
  );
  stage.addEventListener("pointerleave", onLeave);

  // One finger on empty space scrolls the page, unless there is something out of sight to pan to.
  const claimTouch = (/** @type {TouchEvent} */ event) => {
    const onVertex = press?.hit.vertex !== undefined;
    const ours = options.editable || onVertex || event.touches.length > 1 || view.zoom > 1;
    if (ours && event.cancelable) event.preventDefault();
  };
  stage.addEventListener("touchstart", claimTouch, { passive: false });

  // A pinch on a touchpad arrives as a wheel event with Ctrl held.
  const onWheel = (/** @type {WheelEvent} */ event) => {
    if (!event.ctrlKey && !event.metaKey && !view.wheelZooms)
      return view.hint("Hold Ctrl or ⌘ and scroll to zoom");
    event.preventDefault();
    const pixels = event.deltaMode ? event.deltaY * 30 : event.deltaY;
    view.zoomBy(
      Math.exp(-Math.sign(pixels) * Math.min(0.25, Math.abs(pixels) / 100)),
      view.pointOf(event),
    );
  };
  stage.addEventListener("wheel", onWheel, { passive: false });
}

/**
 * A vertex follows the pointer; anywhere else, the whole picture does.
 * @param {GraphView} view
 * @param {Press} press
 * @returns {Drag}
 */
function defaultDrag(view, { hit: { vertex }, start }) {
  let last = start;
  const finish = () => vertex !== undefined && view.dropVertex(vertex);
  return {
    move(point) {
      if (vertex === undefined) view.panBy(point.x - last.x, point.y - last.y);
      else view.nudgeVertex(vertex, point.x - last.x, point.y - last.y);
      last = point;
    },
    end: finish,
    cancel: finish,
  };
}

/**
 * @param {GraphView} view
 * @param {Point} still
 * @param {Point} from
 * @param {Point} to
 */
function pinch(view, still, from, to) {
  const middle = { x: (still.x + to.x) / 2, y: (still.y + to.y) / 2 };
  view.panBy((to.x - from.x) / 2, (to.y - from.y) / 2);
  view.zoomBy(Math.max(1, distance(still, to)) / Math.max(1, distance(still, from)), middle);
}

/**
 * @param {Point} one
 * @param {Point} other
 */
function distance(one, other) {
  return Math.hypot(one.x - other.x, one.y - other.y);
}
