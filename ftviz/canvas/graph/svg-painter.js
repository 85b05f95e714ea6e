import { fill, set, svg } from "../shared/dom.js";

/**
 * @import { Frame } from "./frame.js"
 * @import { Layer } from "./shapes.js"
 */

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
  /** @type {WeakMap<Element, string>} */
  #drawnAs = new WeakMap();
  element = svg("svg", { class: "layer", "aria-hidden": true }, this.#edges, this.#vertices);

  /** @param {Frame} frame */
  paint(frame) {
    const { look } = frame;
    const { names, tails, heads } = look.drawing;
    resize(this.#edges, tails.length, "path").forEach((path, e) => {
      const least = look.edges[e] === "lost" ? 1.5 : 0.7;
      const width = Math.max(least, frame.stroke * look.edgeWidth(e));
      const dash = Math.max(3, width * 2).toFixed(1);
      set(path, {
        d: frame.edgePath(e),
        "data-tail": names[tails[e]],
        "data-head": names[heads[e]],
        "data-state": look.edges[e],
        "stroke-width": width.toFixed(2),
        "stroke-opacity": look.edgeOpacity(e).toFixed(2),
        "stroke-dasharray": look.edges[e] === "lost" ? dash : null,
      });
    });
    resize(this.#vertices, names.length, "g").forEach((group, v) => {
      set(group, {
        transform: `translate(${frame.x[v].toFixed(1)} ${frame.y[v].toFixed(1)})`,
        "data-vertex": names[v],
        "data-side": look.sides[v],
        "data-marks": look.marksOf(v).join(" "),
      });
      const { key, layers } = frame.shape(v);
      if (this.#drawnAs.get(group) !== key) fill(group, ...layers.map(layerPath));
      this.#drawnAs.set(group, key);
    });
  }
}

/**
 * @param {SVGElement} parent
 * @param {number} count
 * @param {"g" | "path" | "text"} tag
 */
export function resize(parent, count, tag) {
  const children = [...parent.children];
  for (const extra of children.splice(count)) extra.remove();
  while (children.length < count) children.push(parent.appendChild(svg(tag)));
  return children;
}
