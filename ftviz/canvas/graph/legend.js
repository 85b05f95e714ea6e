import { fill, html, svg } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { circle, vertexLayers } from "./shapes.js";
import { edgeStroke } from "./style.js";
import { layerPath, strokeAttributes } from "./svg-painter.js";

/**
 * @import { Frame } from "./frame.js"
 * @import { EdgeClass, Entry, GraphStyle, Stroke } from "./style.js"
 */

/**
 * The glossary's names for entries that do not spell them out.
 * @type {Record<string, string>}
 */
const TERMS = {
  [RULES.edge_names.crossing]: "crossing edge",
  [RULES.edge_names.non_crossing]: "non-crossing edge",
  [RULES.vertex_marks.heavy]: "heavy vertex",
  [RULES.sides.a.label]: "cut",
};

export class Legend {
  element = html("ul", { class: "legend", "aria-label": "Legend" });
  #listed = "";
  /** @type {GraphStyle | undefined} */
  #style;
  /** @type {Entry[]} */
  #entries = [];

  /** @param {(text: string, term?: string) => (Node | string)[]} explain May add definitions to a name. */
  constructor(explain) {
    this.explain = explain;
  }

  /** @param {Frame} frame */
  show(frame) {
    if (frame.style !== this.#style) this.#entries = frame.style.legend();
    this.#style = frame.style;
    const entries = this.#entries.map((entry) => ({
      ...entry,
      stroke: entry.edge && swatchStroke(frame, entry.edge),
    }));
    const listed = JSON.stringify(entries);
    if (listed === this.#listed) return;
    this.#listed = listed;
    const items = entries.map((entry) => {
      const text = this.explain(entry.label, TERMS[entry.label]);
      return html("li", {}, swatch(entry), html("span", {}, ...text));
    });
    fill(this.element, ...items);
  }
}

/**
 * An edge as it is drawn now, but never too faint to see.
 * @param {Frame} frame
 * @param {EdgeClass} edgeClass
 */
export function swatchStroke(frame, edgeClass) {
  const opacity = Math.max(frame.thinning(edgeClass), RULES.legend.min_edge_opacity);
  return edgeStroke(edgeClass, Math.round(10 * frame.edgeWidth) / 10, opacity);
}

/** @param {Entry & {stroke?: Stroke}} entry */
function swatch({ side, stroke, mark, scale }) {
  if (side) return vertex({ side, marks: [] }, 8);
  if (mark) return vertex({ side: "none", marks: [mark] }, mark === "lifted" ? 8 : 5);
  if (scale === "halo") return vertex({ side: "none", marks: [], share: 0.4 }, 4);
  const wide = (/** @type {SVGElement[]} */ paths) =>
    svg("svg", { class: "wide", viewBox: "0 0 26 20", "aria-hidden": true }, ...paths);
  if (scale === "size")
    return wide(
      [circle(2.5, 5, 10), circle(7, 17, 10)].map((d) => layerPath({ d, fill: "muted" })),
    );
  if (stroke) {
    // Faded edges are seen in bundles, where they overlap.
    const slopes = stroke.opacity < 1 ? RULES.legend.bundle_slopes : [0];
    return wide(
      slopes.map((dy) =>
        svg("path", { d: `M0 ${10 - dy / 3}L26 ${10 + dy}`, ...strokeAttributes(stroke) }),
      ),
    );
  }
  const { scale_widths: widths, scale_opacities: opacities } = RULES.legend;
  const length = 26 / widths.length;
  return wide(
    widths.map((width, i) => {
      const step = edgeStroke("shaded", width, scale === "opacity" ? opacities[i] : 1);
      return svg("path", { d: `M${i * length} 10h${length}`, ...strokeAttributes(step) });
    }),
  );
}

/**
 * @param {import("./shapes.js").Appearance} appearance
 * @param {number} radius
 */
function vertex(appearance, radius) {
  const { layers, outerRadius } = vertexLayers(appearance, radius);
  const pointerOnly = appearance.marks.includes("moved");
  const paths = (pointerOnly ? layers.slice(-1) : layers).map(layerPath);
  const half = Math.max(10, outerRadius + 2);
  const viewBox = pointerOnly ? "-10 -22 20 20" : `${-half} ${-half} ${2 * half} ${2 * half}`;
  return svg("svg", { viewBox, "aria-hidden": true }, ...paths);
}
