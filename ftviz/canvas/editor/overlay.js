// What the editor draws over the graph: the selection, its + handle, and a drag in progress.

import { fill, svg } from "../shared/dom.js";

/**
 * @import { GraphView } from "../graph/view.js"
 * @import { Point } from "../shared/model.js"
 * @import { Selection } from "./editor.js"
 */

export const HANDLE_RADIUS = 10;
/** Directions for the handle, in eighths of a turn from the right, the preferred ones first. */
const DIRECTIONS = [0, 4, 1, 3, 2, 5, 6];

/**
 * The + beside a lone selected vertex, where it hides no edge and no other vertex.
 * @param {GraphView} view
 * @param {Selection} selection
 * @returns {Point | undefined}
 */
export function handleOf(view, { vertices }) {
  const { radius, width, height, x } = view.frame;
  if (vertices.length !== 1 || vertices[0] >= x.length) return undefined;
  const [centre, distance] = [view.pixelOf(vertices[0]), radius + HANDLE_RADIUS + 12];
  const spots = DIRECTIONS.map((eighths) => (eighths * Math.PI) / 4)
    .map((angle) => ({
      x: centre.x + distance * Math.cos(angle),
      y: centre.y + distance * Math.sin(angle),
    }))
    .filter((spot) => Math.min(spot.x, spot.y, width - spot.x, height - spot.y) > HANDLE_RADIUS);
  const open = spots.filter((spot) => view.hit(spot, HANDLE_RADIUS).vertex === undefined);
  return (
    open.find((spot) => view.hit(spot, HANDLE_RADIUS + 2).edge === undefined) ?? open[0] ?? spots[0]
  );
}

/**
 * @param {GraphView} view
 * @param {Selection} selection
 * @param {{from: number, to: Point}} [pendingEdge] An edge being drawn.
 * @param {{from: Point, to: Point}} [box] A selection being drawn.
 */
export function paintOverlay(view, selection, pendingEdge, box) {
  const { frame } = view;
  /** @type {(kind: string, centre: Point, r: number) => SVGElement} */
  const circle = (kind, { x, y }, r) => svg("circle", { class: kind, cx: x, cy: y, r });
  const ring = (/** @type {number} */ v) => circle("selected", view.pixelOf(v), frame.radius + 7);
  const shapes = selection.vertices.filter((v) => v < frame.x.length).map(ring);
  if (selection.edge !== undefined && selection.edge < frame.style.edges.length) {
    const ends = [0, 1].map((t) => frame.along(selection.edge ?? 0, t));
    shapes.push(line("selected-edge", ends[0], ends[1], frame.radius));
  }
  if (pendingEdge) {
    const { vertex } = view.hit(pendingEdge.to, 12);
    const from = view.pixelOf(pendingEdge.from);
    const to = vertex === undefined ? pendingEdge.to : view.pixelOf(vertex);
    shapes.push(line("pending-edge", from, to, frame.radius));
    shapes.push(vertex === undefined ? circle("pending-edge", to, frame.radius) : ring(vertex));
  }
  if (box) {
    const { from, to } = box;
    shapes.push(
      svg("path", { class: "box", d: `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}z` }),
    );
  }
  const handle = pendingEdge ? undefined : handleOf(view, selection);
  if (handle) {
    const plus = `M${handle.x - 5} ${handle.y}h10m-5-5v10`;
    shapes.push(
      svg("g", { class: "handle" }, circle("", handle, HANDLE_RADIUS), svg("path", { d: plus })),
    );
  }
  fill(view.overlay, ...shapes);
}

/**
 * @param {string} kind
 * @param {Point} from
 * @param {Point} to
 * @param {number} inset It stops this far short at both ends, at the rims of the vertices.
 */
function line(kind, from, to, inset) {
  const share = Math.min(0.5, inset / Math.hypot(to.x - from.x, to.y - from.y));
  const [dx, dy] = [share * (to.x - from.x), share * (to.y - from.y)];
  return svg("path", {
    class: kind,
    d: `M${from.x + dx} ${from.y + dy}L${to.x - dx} ${to.y - dy}`,
  });
}
