// The highlight and the tooltip for whatever is pointed at or has the focus.

import { fill, html, svg } from "../shared/dom.js";
import { clamp } from "../shared/numbers.js";
import { describeEdge, describeVertex } from "./descriptions.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Frame, Hit } from "./frame.js"
 */

const MAX_HIGHLIGHTED = 400;

export class Tooltip {
  highlight = svg("g", { class: "highlight" });
  card = html("div", { class: "card", role: "tooltip", hidden: "" });

  liveRegion = html("p", { class: "unseen", "aria-live": "polite" });
  /** @type {Hit} */
  #hit = {};
  /** @type {Point | undefined} */
  #pointer;

  /**
   * @param {Hit} hit
   * @param {Point} [pointer]
   */
  point(hit, pointer) {
    [this.#hit, this.#pointer] = [hit, pointer];
  }

  /**
   * @param {Frame} frame
   * @param {number | undefined} focused The vertex to show if nothing is pointed at.
   * @param {boolean} withCard
   */
  show(frame, focused, withCard) {
    const { edge, vertex = edge === undefined ? focused : undefined } = this.#hit;
    const { style } = frame;
    this.card.hidden = true;
    fill(this.highlight);
    if (vertex !== undefined && vertex < frame.x.length) {
      const centre = { x: frame.x[vertex], y: frame.y[vertex] };
      const r = frame.shape(vertex).outerRadius * (style.sides[vertex] === "b" ? 1.15 : 1) + 4;
      this.#highlightEdges(
        frame,
        style.structure.incident[vertex].filter((e) => style.edges[e] !== "hidden"),
      );
      this.highlight.append(svg("circle", { cx: centre.x, cy: centre.y, r }));
      // The ring stays with the focus, but the card goes once the pointer has been elsewhere.
      if (withCard && vertex === this.#hit.vertex)
        this.#open(frame, describeVertex(style, vertex), centre, r + 8);
    } else if (edge !== undefined && edge < style.edges.length) {
      this.#highlightEdges(frame, [edge]);
      if (withCard)
        this.#open(frame, describeEdge(style, edge), this.#pointer ?? frame.along(edge, 0.5), 14);
    }
  }

  /**
   * @param {Frame} frame
   * @param {number | undefined} vertex
   */
  announce({ style }, vertex) {
    this.liveRegion.textContent = "";
    if (vertex === undefined) return;
    const { title, rows, tags } = describeVertex(style, vertex);
    this.liveRegion.textContent = [title, ...rows.map((row) => row.join(" ")), ...tags].join(", ");
  }

  /**
   * @param {Frame} frame
   * @param {number[]} edges
   */
  #highlightEdges(frame, edges) {
    // A hub's thousands of edges would take longer to highlight than the graph takes to draw.
    const step = Math.ceil(edges.length / MAX_HIGHLIGHTED);
    const d = edges
      .filter((_, i) => i % step === 0)
      .map((e) => betweenVertices(frame, e))
      .join("");
    const width = frame.edgeWidth * (edges.length > 40 ? 1.5 : 3);
    this.highlight.append(svg("path", { d, "stroke-width": width }));
  }

  /**
   * @param {Frame} frame
   * @param {import("./descriptions.js").Description} description
   * @param {Point} beside
   * @param {number} gap
   */
  #open(frame, { title, rows, tags }, beside, gap) {
    const { card } = this;
    const cells = rows.flatMap(([term, value]) => [html("dt", {}, term), html("dd", {}, value)]);
    const marks = tags.length > 0 && html("p", {}, tags.join(", "));
    fill(card, html("strong", {}, title), html("dl", {}, ...cells), marks);
    card.hidden = false;
    const { offsetWidth: width, offsetHeight: height } = card;
    const right = beside.x + gap + width <= frame.width;
    const x = right ? beside.x + gap : Math.max(0, beside.x - gap - width);
    const y = clamp(beside.y - height / 2, 0, frame.height - height);
    card.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  }
}

/**
 * The part of an edge outside its two vertices. The highlight lies above them and their names.
 * @param {Frame} frame
 * @param {number} edge
 */
function betweenVertices(frame, edge) {
  const { tails, heads } = frame.style.drawing;
  const [u, v] = [tails[edge], heads[edge]];
  const length = Math.hypot(frame.x[u] - frame.x[v], frame.y[u] - frame.y[v]);
  const [from, to] = [frame.shape(u).outerRadius / length, 1 - frame.shape(v).outerRadius / length];
  if (!(from < to)) return "";
  const points = [0, 1, 2, 3, 4, 5, 6].map((i) => frame.along(edge, from + ((to - from) * i) / 6));
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ")}`;
}
