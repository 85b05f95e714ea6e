import { fill, set, svg } from "../shared/dom.js";
import { EDGE_CLASSES } from "./style.js";

/**
 * @import { Frame } from "./frame.js"
 * @import { Layer } from "./shapes.js"
 */

/** With more vertices than this they overlap, and the marked ones are raised above the rest. */
const RAISE_MARKED_ABOVE = 60;

/** @param {Layer} layer */
export function layerPath({ d, fill, stroke, width, opacity, dash }) {
  const colour = (/** @type {string | undefined} */ name) => (name ? `var(--${name})` : "none");
  const style = `fill:${colour(fill)};stroke:${colour(stroke)}`;
  const dashes = dash && `${dash} ${dash}`;
  return svg("path", { d, style, opacity, "stroke-width": width, "stroke-dasharray": dashes });
}

/** @param {import("./style.js").Stroke} stroke */
export function strokeAttributes({ colour, width, opacity, dash }) {
  return {
    style: `stroke:var(--${colour})`,
    "stroke-width": width.toFixed(2),
    "stroke-opacity": opacity.toFixed(2),
    "stroke-dasharray": dash?.toFixed(1),
  };
}

/** One element for each vertex and edge, kept from frame to frame. */
export class SvgPainter {
  #edgeLayers = new Map(EDGE_CLASSES.map((edgeClass) => [edgeClass, svg("g")]));
  #edges = svg("g", { class: "edges" }, ...this.#edgeLayers.values());
  #vertices = svg("g", { class: "vertices" });
  /** @type {SVGElement[]} */
  #groups = [];
  /** @type {SVGElement[]} */
  #paths = [];
  /** @type {WeakMap<Element, unknown[]>} */
  #drawn = new WeakMap();
  element = svg("svg", { class: "layer", "aria-hidden": true }, this.#edges, this.#vertices);

  /**
   * @param {Frame} frame
   * @param {{vertices: boolean, edges: boolean}} wanted
   */
  paint(frame, wanted) {
    const { style } = frame;
    const { names, tails, heads } = style.drawing;
    resize(this.#paths, wanted.edges ? tails.length : 0, "path", this.#edges).forEach((path, e) => {
      const [u, v, share] = [tails[e], heads[e], style.marks.edge_shares?.[e]];
      const place = [
        frame.x[u],
        frame.y[u],
        frame.x[v],
        frame.y[v],
        frame.bend(e),
        frame.edgeWidth,
      ];
      if (!this.#changes(path, [style.drawing, style.edges[e], style.hasCut, share, ...place]))
        return;
      const layer = this.#edgeLayers.get(style.edges[e]);
      if (path.parentNode !== layer) layer?.append(path);
      set(path, {
        d: frame.edgePath(e),
        "data-tail": names[u],
        "data-head": names[v],
        "data-state": style.edges[e],
        ...strokeAttributes(frame.stroke(e)),
      });
    });
    resize(this.#groups, wanted.vertices ? names.length : 0, "g", this.#vertices).forEach(
      (group, v) => {
        const { key, layers } = frame.shape(v);
        const drawnAs = this.#drawn.get(group)?.[0];
        if (!this.#changes(group, [key, names[v], frame.x[v], frame.y[v]])) return;
        set(group, {
          transform: `translate(${frame.x[v].toFixed(1)} ${frame.y[v].toFixed(1)})`,
          "data-vertex": names[v],
          "data-side": style.sides[v],
          "data-marks": style.marksOf(v).join(" "),
          "data-dimmed": style.dims(v) ? "" : null,
        });
        if (drawnAs !== key) fill(group, ...layers.map(layerPath));
        if (names.length > RAISE_MARKED_ABOVE && style.marked.has(v)) this.#vertices.append(group);
      },
    );
  }

  /**
   * Most steps change a few elements; the rest are not touched.
   * @param {Element} element
   * @param {unknown[]} inputs All that its appearance depends on.
   */
  #changes(element, inputs) {
    const before = this.#drawn.get(element);
    this.#drawn.set(element, inputs);
    return !before || inputs.some((input, i) => input !== before[i]);
  }
}

/**
 * Removes elements, or adds new ones to `parent`, until there are `count`.
 * @param {Element[]} elements
 * @param {number} count
 * @param {"g" | "path" | "text"} tag
 * @param {Element} parent
 */
export function resize(elements, count, tag, parent) {
  for (const extra of elements.splice(count)) extra.remove();
  while (elements.length < count) elements.push(parent.appendChild(svg(tag)));
  return elements;
}
