// Entry module: one graph, with or without the marks of a scene, and no player.

import { GraphView } from "./graph/view.js";
import { component } from "./shared/mount.js";

/**
 * @import { Drawing, Marks } from "./shared/model.js"
 * @typedef {{drawing: Drawing, marks: Marks, height: string}} Data
 */

export default component(({ root }) => {
  const view = new GraphView();
  root.append(view.element);
  return {
    update(/** @type {Data} */ { drawing, marks, height }) {
      root.style.height = height;
      view.show(drawing, marks);
    },
    destroy: () => view.destroy(),
  };
});
