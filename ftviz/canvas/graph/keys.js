// The keyboard on the stage. Left and right alone are left to the player.

/** @import { GraphView } from "./view.js" */

export const KEY_HELP =
  "Up and down arrows visit the vertices, Enter picks one, Shift with an arrow moves it, " +
  "plus and minus zoom, 0 fits.";

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const NUDGE = 16;

/** @param {GraphView} view */
export function listenToKeys(view) {
  view.stage.addEventListener("keydown", (event) => {
    if (!view.options.onKey?.(event) && !handle(view, event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  view.stage.addEventListener("blur", () => view.focusVertex(undefined));
}

/**
 * @param {GraphView} view
 * @param {KeyboardEvent} event
 */
function handle(view, event) {
  const { key } = event;
  const [vertex, count] = [view.focused, view.drawing.names.length];
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (event.shiftKey && key in ARROWS) {
    const [dx, dy] = ARROWS[key];
    if (vertex === undefined) view.panBy(-dx * 3 * NUDGE, -dy * 3 * NUDGE);
    else {
      view.nudgeVertex(vertex, dx * NUDGE, dy * NUDGE);
      view.dropVertex(vertex);
    }
  } else if (key === "ArrowDown" && count) view.focusVertex(((vertex ?? -1) + 1) % count);
  else if (key === "ArrowUp" && count) view.focusVertex(((vertex ?? 0) + count - 1) % count);
  else if (key === "+" || key === "=") view.zoomBy(1.4);
  else if (key === "-") view.zoomBy(1 / 1.4);
  else if (key === "0") view.fit();
  else if (vertex === undefined) return false;
  else if (key === "Escape") view.focusVertex(undefined);
  else if (key === "Enter") view.options.onClick?.({ vertex }, view.pixelOf(vertex), event);
  else return false;
  return true;
}
