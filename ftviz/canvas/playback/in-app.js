// Entry module: the player as a Streamlit component.

import { component } from "../shared/mount.js";
import { Player } from "./player.js";
import { Reporter } from "./reporter.js";

export default component(({ root, report }) => {
  const player = new Player(root, () => reporter.schedule());
  /** @type {Reporter} */
  const reporter = new Reporter(player, (state) => report("view", state));
  return {
    update(/** @type {import("./player.js").Data & {height: string}} */ data) {
      root.style.setProperty("--height", data.height);
      player.update(data);
      reporter.initial = {
        step: data.step ?? data.walkthrough.scenes.length - 1,
        display: data.display,
      };
      reporter.schedule();
    },
    destroy() {
      reporter.destroy();
      player.destroy();
    },
  };
});
