import { fill, set, svg } from "../shared/dom.js";

/**
 * @import { Frame } from "./frame.js"
 * @import { Layer } from "./shapes.js"
 */

/** With more vertices than this they overlap, and the marked ones are raised above the rest. */
const CROWD = 60;

/** @param {Layer} layer */
export function layerPath({ d, fill, stroke, width, opacity, dash }) {
  const colour = (/** @type {string | undefined} */ name) => (name ? `var(--${name})` : "none");
  const style = `fill:${colour(fill)};stroke:${colour(stroke)}`;
  const dashes = dash && `${dash} ${dash}`;
  return svg("path", { d, style, opacity, "stroke-width": width, "stroke-dasharray": dashes });
}

/** One element for each vertex and edge, kept from frame to frame. */
export class SvgPainter {
  #edges = svg("g", { class: "edges" });
  #vertices = svg("g", { class: "vertices" });
  /** @type {SVGElement[]} */
  #groups = [];
  /** @type {WeakMap<Element, unknown[]>} */
  #drawn = new WeakMap();
  element = svg("svg", { class: "layer", "aria-hidden": true }, this.#edges, this.#vertices);

  /**
   * @param {Frame} frame
   * @param {{vertices: boolean, edges: boolean}} wanted
   */
  paint(frame, wanted) {
    const { look } = frame;
    const { names, tails, heads } = look.drawing;
    resize(this.#edges, wanted.edges ? tails.length : 0, "path").forEach((path, e) => {
      const [u, v, share] = [tails[e], heads[e], look.marks.edge_shares?.[e]];
      const place = [frame.x[u], frame.y[u], frame.x[v], frame.y[v], frame.bow(e), frame.stroke];
      if (!this.#changes(path, [look.drawing, look.edges[e], share, ...place])) return;
      const least = look.edges[e] === "lost" ? 1.5 : 0.7;
      const width = Math.max(least, frame.stroke * look.edgeWidth(e));
      const dash = Math.max(3, width * 2).toFixed(1);
      set(path, {
        d: frame.edgePath(e),
        "data-tail": names[u],
        "data-head": names[v],
        "data-state": look.edges[e],
        "stroke-width": width.toFixed(2),
        "stroke-opacity": look.edgeOpacity(e).toFixed(2),
        "stroke-dasharray": look.edges[e] === "lost" ? dash : null,
      });
    });
    this.#groupsFor(wanted.vertices ? names.length : 0).forEach((group, v) => {
      const { key, layers } = frame.shape(v);
      const drawnAs = this.#drawn.get(group)?.[0];
      if (!this.#changes(group, [key, names[v], frame.x[v], frame.y[v]])) return;
      set(group, {
        transform: `translate(${frame.x[v].toFixed(1)} ${frame.y[v].toFixed(1)})`,
        "data-vertex": names[v],
        "data-side": look.sides[v],
        "data-marks": look.marksOf(v).join(" "),
      });
      if (drawnAs !== key) fill(group, ...layers.map(layerPath));
      if (names.length > CROWD && look.marked.has(v)) this.#vertices.append(group);
    });
  }

  /** @param {number} count */
  #groupsFor(count) {
    const groups = this.#groups;
    for (const extra of groups.splice(count)) extra.remove();
    while (groups.length < count) groups.push(this.#vertices.appendChild(svg("g")));
    return groups;
  }

  /**
   * Most steps change a few elements; the rest are not touched.
   * @param {Element} element
   * @param {unknown[]} inputs All that its look depends on.
   */
  #changes(element, inputs) {
    const before = this.#drawn.get(element);
    this.#drawn.set(element, inputs);
    return !before || inputs.some((input, i) => input !== before[i]);
  }
}

/**
 * @param {SVGElement} parent
 * @param {number} count
 * @param {"path" | "text"} tag
 */
export function resize(parent, count, tag) {
  const children = [...parent.children];
  for (const extra of children.splice(count)) extra.remove();
  while (children.length < count) children.push(parent.appendChild(svg(tag)));
  return children;
}
