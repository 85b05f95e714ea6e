import { fill, html, svg } from "../shared/dom.js";
import { VERTEX_MARKS } from "./look.js";
import { vertexLayers } from "./shapes.js";
import { layerPath } from "./svg-painter.js";
import { EDGE_NAMES, SIDE_NAMES, markName } from "./wording.js";

/**
 * @import { Look } from "./look.js"
 * @import { Appearance } from "./shapes.js"
 */

/**
 * The glossary's names for entries that do not spell them out.
 * @type {Record<string, string>}
 */
const TERMS = {
  [EDGE_NAMES.crossing]: "crossing edge",
  [EDGE_NAMES.idle]: "idle edge",
  [SIDE_NAMES.a]: "cut",
};

/** Lists the marks in use, and only those. */
export class Legend {
  element = html("ul", { class: "legend", "aria-label": "Legend" });
  #listed = "";

  /** @param {(text: string, term?: string) => (Node | string)[]} explain May add definitions to a name. */
  constructor(explain) {
    this.explain = explain;
  }

  /** @param {Look} look */
  show(look) {
    const entries = entriesOf(look);
    const listed = entries.map(([name]) => name).join();
    if (listed === this.#listed) return;
    this.#listed = listed;
    const items = entries.map(([name, swatch]) =>
      html("li", {}, swatch(), html("span", {}, ...this.explain(name, TERMS[name]))),
    );
    fill(this.element, ...items);
  }
}

/** @param {Look} look */
function entriesOf(look) {
  const { marks } = look;
  const [sides, states] = [new Set(look.sides), new Set(look.edges)];
  /** @type {[string, () => SVGElement][]} */
  const entries = [];
  for (const side of /** @type {const} */ (["a", "b", "none"])) {
    if (look.hasCut && sides.has(side))
      entries.push([SIDE_NAMES[side], () => vertex({ side, marks: [] }, 8)]);
  }
  for (const state of /** @type {const} */ (["crossing", "idle", "lost"])) {
    if (states.has(state)) entries.push([EDGE_NAMES[state], () => edge(state)]);
  }
  if (marks.edge_shares) {
    const label = marks.edge_shares_label || "chance of crossing";
    entries.push([label, () => wedge(look.hasCut)]);
  } else if (look.weightsDiffer) entries.push(["weight", () => wedge(true)]);
  for (const mark of VERTEX_MARKS) {
    const swatch = () =>
      vertex({ side: "none", marks: [mark] }, mark === "lifted" ? 8 : 5, mark === "moved");
    if (marks[mark]?.length) entries.push([markName(mark, look), swatch]);
  }
  if (marks.vertex_shares) {
    const swatch = () => vertex({ side: "none", marks: [], share: 0.4 }, 4);
    entries.push([marks.vertex_shares_label || "share", swatch]);
  }
  return entries;
}

/**
 * @param {Appearance} appearance
 * @param {number} radius
 */
function vertex(appearance, radius, topOnly = false) {
  const { layers } = vertexLayers(appearance, radius);
  const paths = (topOnly ? layers.slice(-1) : layers).map(layerPath);
  const viewBox = topOnly ? "-10 -22 20 20" : "-10 -10 20 20";
  return svg("svg", { viewBox, "aria-hidden": true }, ...paths);
}

/** @param {"crossing" | "idle" | "lost"} state */
function edge(state) {
  const path = svg("path", {
    d: "M0 10H26",
    "data-state": state,
    "stroke-width": state === "idle" ? 1.8 : 3.4,
    "stroke-dasharray": state === "lost" ? "6 4" : null,
  });
  return svg("svg", { class: "edges wide", viewBox: "0 0 26 20", "aria-hidden": true }, path);
}

/** @param {boolean} solid */
function wedge(solid) {
  const steps = [0, 1, 2].map((step) => {
    const strength = { "stroke-width": 1.2 + 1.9 * step, opacity: solid ? 1 : 0.3 + 0.35 * step };
    return svg("path", { d: `M${step * 9} 10h9`, "data-state": "shaded", ...strength });
  });
  return svg("svg", { class: "edges wide", viewBox: "0 0 26 20", "aria-hidden": true }, ...steps);
}
