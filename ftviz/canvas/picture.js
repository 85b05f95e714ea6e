// Entry module: one graph, with or without the marks of a scene, and no player.

import { GraphView } from "./graph/view.js";
import { component } from "./shared/mount.js";

/**
 * @import { Drawing, Marks } from "./shared/model.js"
 * @typedef {{drawing: Drawing, marks: Marks, height: string}} Data
 */

/** @type {Set<GraphView>} */
const views = new Set();
let following = false;

/**
 * Pictures of one graph share their zoom and positions, so they move together.
 * @param {GraphView} leader
 */
function follow(leader) {
  if (following) return;
  following = true;
  for (const view of views) {
    if (view !== leader && view.drawing.key === leader.drawing.key) view.repaint();
  }
  following = false;
}

export default component(({ root }) => {
  /** @type {GraphView} */
  const view = new GraphView({ onPaint: () => follow(view) });
  views.add(view);
  root.append(view.element);
  return {
    update(/** @type {Data} */ { drawing, marks, height }) {
      root.style.height = height;
      view.show(drawing, marks);
    },
    destroy() {
      views.delete(view);
      view.destroy();
    },
  };
});
