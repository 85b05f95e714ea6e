// The gestures, shown under the drawing for the device in use.

import { switcher } from "../shared/controls.js";
import { fill, html } from "../shared/dom.js";

/** @typedef {keyof typeof GESTURES} Device */

// On a Mac, Ctrl and a click open the context menu.
const MODIFIER = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl";

const GESTURES = {
  Mouse: [
    ["Vertex", "double-click empty space"],
    ["Edge", "click a vertex and drag its +, or Shift-drag"],
    ["Move", "drag a vertex"],
    ["Name, weight", "double-click a vertex or an edge"],
    ["Select several", `Shift-drag empty space, or ${MODIFIER}-click`],
    ["Delete", "select, then press Delete"],
  ],
  Touch: [
    ["Vertex", "double-tap empty space"],
    ["Edge", "tap a vertex and drag its +, or use Join"],
    ["Move", "drag a vertex"],
    ["Name, weight", "double-tap a vertex or an edge"],
    ["Delete", "tap it, then Delete"],
    ["Zoom", "pinch"],
  ],
  Keys: [
    ["Vertex", "N adds one; ↑ and ↓ go through them"],
    ["Edge", "E at one end, then E at the other"],
    ["Move", "Shift and an arrow"],
    ["Name, weight", "F2"],
    ["Select, delete", "Enter (E, E for an edge), Delete"],
    ["Undo, redo", `${MODIFIER}+Z, ${MODIFIER}+Shift+Z`],
  ],
};

export function gestureHelp() {
  const list = html("dl");
  const devices = /** @type {Device[]} */ (Object.keys(GESTURES));
  /** @param {Device} device */
  const show = (device) => {
    choice.select(device);
    const rows = GESTURES[device].map(([aim, how]) => {
      return html("div", {}, html("dt", {}, aim), html("dd", {}, how));
    });
    fill(list, ...rows);
  };
  /** @type {ReturnType<typeof switcher<Device>>} */
  const choice = switcher(
    "Show gestures for",
    devices.map((device) => [device, device]),
    show,
  );
  show(matchMedia("(pointer: coarse)").matches ? "Touch" : "Mouse");
  return html("section", { class: "gesture-help", "aria-label": "Gestures" }, choice.element, list);
}
