// Entry module: the player in an HTML file of its own.

import { followTheme, standaloneRoot } from "../shared/files.js";
import { Player } from "./player.js";

/** @param {import("./player.js").Data} data */
export default function start(data) {
  const player = new Player(standaloneRoot(), () => {});
  player.titleTools.append(followTheme(player.root, () => player.view.repaint()));
  player.update(data);
}
