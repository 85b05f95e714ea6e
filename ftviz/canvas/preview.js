// Entry module: the graph and its best cut so far, while a run is going.

import { GraphView } from "./graph/view.js";
import { component } from "./shared/mount.js";

/** @typedef {{drawing: string, marks: string, height: string}} Data The first two are JSON. */

export default component(({ root }) => {
  const view = new GraphView({});
  const shown = { drawing: "", marks: "" };
  root.append(view.element);
  return {
    update(/** @type {Data} */ { drawing, marks, height }) {
      root.style.height = height;
      // The page polls more often than the cut improves, and a large graph is slow to draw.
      if (drawing === shown.drawing && marks === shown.marks) return;
      view.show(drawing === shown.drawing ? view.drawing : JSON.parse(drawing), JSON.parse(marks));
      Object.assign(shown, { drawing, marks });
    },
    destroy: () => view.destroy(),
  };
});
