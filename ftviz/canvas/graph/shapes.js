// A vertex as a stack of paths round the origin. Both painters and the legend draw these,
// and ftviz/export/vertices.py builds the same layers for the exports.

import RULES from "../shared/drawing-rules.json" with { type: "json" };

/**
 * @import { Side, VertexMark } from "./style.js"
 * @typedef {object} Layer Colours are names in the palette.
 * @property {string} d
 * @property {string} [fill]
 * @property {string} [stroke]
 * @property {number} [width]
 * @property {number} [opacity]
 * @property {number} [dash]
 * @typedef {{side: Side, marks: VertexMark[], removed?: boolean, share?: number, dimmed?: boolean}} Appearance
 */

const round2 = (/** @type {number} */ value) => Math.round(value * 100) / 100;

/** @param {number} radius */
export function circle(radius, x = 0, y = 0) {
  const r = round2(radius);
  return `M${round2(x - r)} ${round2(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}

/** @param {number} radius */
function roundedSquare(radius) {
  const [h, c] = [round2(radius * 0.92), round2(radius * 0.3)];
  const s = round2(2 * (h - c));
  const arc = `a${c} ${c} 0 0 1`;
  const corners = `${arc} ${c} ${c}v${s}${arc} ${-c} ${c}h${-s}${arc} ${-c} ${-c}v${-s}`;
  return `M${round2(c - h)} ${-h}h${s}${corners}${arc} ${c} ${-c}z`;
}

/** @param {number[]} radii One a corner, clockwise from the top. */
function polygon(radii) {
  const corners = radii.map((radius, i) => {
    const angle = (2 * Math.PI * i) / radii.length;
    return `${round2(radius * Math.sin(angle))} ${round2(-radius * Math.cos(angle))}`;
  });
  return `M${corners.join("L")}z`;
}

/**
 * @param {Side} side
 * @param {number} radius
 */
function body(side, radius) {
  return side === "b" ? roundedSquare(radius) : circle(radius);
}

/**
 * The layers from the bottom up, and their outer radius.
 * @param {Appearance} appearance
 * @param {number} radius
 */
export function vertexLayers({ side, marks, removed, share, dimmed }, radius) {
  const colour = RULES.sides[side].colour;
  if (dimmed) {
    const layer = { d: body(side, radius), fill: colour, opacity: RULES.dimmed_opacity };
    return { layers: /** @type {Layer[]} */ ([layer]), outerRadius: radius };
  }
  // These must be visible however small the rest are.
  const emphasised = marks.some((mark) => ["failed", "moved", "selected"].includes(mark));
  const r = emphasised ? Math.max(radius, 6) : radius;
  const width = Math.max(1.2, r * 0.15);
  const gap = Math.max(2, r * 0.25);
  /** @type {Layer[]} */
  const layers = [];
  let outerRadius = r;

  if (marks.includes("critical")) {
    outerRadius += gap;
    layers.push({ d: body(side, outerRadius), fill: "background", stroke: "critical", width });
  }
  const corner = side === "b" ? outerRadius * 1.12 : outerRadius;
  if (marks.includes("super_heavy")) {
    outerRadius = (corner + gap) * 1.3;
    const radii = Array.from({ length: 16 }, (_, i) => (i % 2 ? corner + gap : outerRadius));
    layers.unshift(...tinted(polygon(radii), "super_heavy", width));
  } else if (marks.includes("heavy")) {
    outerRadius = (corner + gap) * 1.13;
    layers.unshift(...tinted(polygon(Array(6).fill(outerRadius)), "heavy", width));
  }
  if (marks.includes("differs")) {
    outerRadius = outerRadius * (side === "b" ? 1.65 : 1.42) + width;
    layers.unshift(...tinted(polygon(Array(4).fill(outerRadius)), "differs", width));
  }
  if (marks.includes("selected")) {
    outerRadius = outerRadius * (side === "b" ? 1.15 : 1) + 5;
    const d = circle(outerRadius);
    layers.unshift({ d, stroke: "background", width: 6 }, { d, stroke: "accent", width: 3 });
  }
  if (share) {
    const halo = circle(outerRadius + (6 + Math.max(r, 8)) * Math.sqrt(share));
    layers.unshift({ d: halo, fill: "halo", opacity: 0.24 }, { d: halo, stroke: "halo", width: 1 });
  }

  const d = body(side, r);
  if (removed || marks.includes("lifted")) {
    layers.push({ d, fill: "background" }, { d, fill: colour, opacity: 0.22 });
    layers.push({
      d,
      stroke: side === "none" ? "muted" : colour,
      width: width * 0.8,
      dash: width * 1.6,
    });
  } else {
    layers.push({ d, fill: colour, stroke: r > 4 ? "background" : undefined, width: width * 0.6 });
  }
  if (marks.includes("failed")) layers.push(...crossBadge(r));
  if (marks.includes("moved")) layers.push(pointer(outerRadius + gap, Math.max(7, r * 0.5)));
  return { layers, outerRadius };
}

/**
 * @param {string} d
 * @param {string} colour
 * @param {number} width
 * @returns {Layer[]}
 */
function tinted(d, colour, width) {
  return [
    { d, fill: colour, opacity: 0.2 },
    { d, stroke: colour, width },
  ];
}

/**
 * @param {number} radius
 * @returns {Layer[]}
 */
function crossBadge(radius) {
  const size = radius > 6 ? Math.max(6.5, radius * 0.52) : 8;
  const at = radius > 6 ? radius * 0.92 : 0;
  const arm = round2(size * 0.38);
  const [x, y] = [round2(at - arm), round2(-at - arm)];
  const cross = `M${x} ${y}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
  return [
    { d: circle(size, at, -at), fill: "failed", stroke: "background", width: size * 0.18 },
    { d: cross, stroke: "background", width: size * 0.27 },
  ];
}

/**
 * @param {number} above
 * @param {number} size
 * @returns {Layer}
 */
function pointer(above, size) {
  const [half, tall] = [round2(size * 0.8), round2(size * 1.2)];
  const d = `M0 ${round2(-above)}l${half} ${-tall}h${-2 * half}z`;
  return { d, fill: "moved", stroke: "background", width: 1 };
}
