// Entry module: the player in an HTML file of its own.

import { iconButton } from "../shared/controls.js";
import { html } from "../shared/dom.js";
import { Player } from "./player.js";

/** @param {import("./player.js").Data} data */
export default function start(data) {
  const root = document.body.appendChild(html("main", { class: "ftviz standalone" }));
  const player = new Player(root, () => {});
  const system = matchMedia("(prefers-color-scheme: dark)");
  const setDark = (/** @type {boolean} */ dark) => {
    root.dataset.theme = dark ? "dark" : "light";
    player.view.repaint();
  };
  system.addEventListener("change", () => setDark(system.matches));
  player.titleTools.append(
    iconButton("theme", "Switch between light and dark", () =>
      setDark(root.dataset.theme !== "dark"),
    ),
  );
  setDark(system.matches);
  player.update(data);
}
