import { fill, html, svg } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { vertexLayers } from "./shapes.js";
import { edgeStroke } from "./style.js";
import { layerPath, strokeAttributes } from "./svg-painter.js";

/**
 * The glossary's names for entries that do not spell them out.
 * @type {Record<string, string>}
 */
const TERMS = {
  [RULES.edge_names.crossing]: "crossing edge",
  [RULES.edge_names.non_crossing]: "idle edge",
  [RULES.sides.a.label]: "cut",
};

export class Legend {
  element = html("ul", { class: "legend", "aria-label": "Legend" });
  #listed = "";

  /** @param {(text: string, term?: string) => (Node | string)[]} explain May add definitions to a name. */
  constructor(explain) {
    this.explain = explain;
  }

  /** @param {import("./style.js").GraphStyle} style */
  show(style) {
    const entries = style.legend();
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

/** @param {import("./style.js").Entry} entry */
function swatch({ side, edge, mark, scale }) {
  if (side) return vertex({ side, marks: [] }, 8);
  if (mark) return vertex({ side: "none", marks: [mark] }, mark === "lifted" ? 8 : 5);
  if (scale === "halo") return vertex({ side: "none", marks: [], share: 0.4 }, 4);
  const { edge_width, scale_widths, scale_opacities } = RULES.legend;
  const strokes = edge
    ? [edgeStroke(edge, edge_width)]
    : scale_widths.map((width, i) =>
        edgeStroke("shaded", width, scale === "opacity" ? scale_opacities[i] : 1),
      );
  const length = 26 / strokes.length;
  const paths = strokes.map((stroke, i) =>
    svg("path", { d: `M${i * length} 10h${length}`, ...strokeAttributes(stroke) }),
  );
  return svg("svg", { class: "wide", viewBox: "0 0 26 20", "aria-hidden": true }, ...paths);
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
