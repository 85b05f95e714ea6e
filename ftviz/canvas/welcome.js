// Entry module: names the problem to a first-time visitor and offers three ways in.

import { button, iconButton } from "./shared/controls.js";
import { html } from "./shared/dom.js";
import { component } from "./shared/mount.js";
import { read, write } from "./shared/web-storage.js";

const KEY = "ftviz.welcomed.1";
const CHOICES = [
  ["course", "Take the course"],
  ["walkthrough", "See a walkthrough"],
  ["own-graph", "Use your graph"],
];

/** @typedef {{offered: boolean, problem: string}} Data */

export default component(({ root, report }) => {
  const show = (/** @type {boolean} */ shown) => {
    strip.hidden = !shown;
    // The page's style sheet cannot see into the component.
    const parent = root.getRootNode();
    if (parent instanceof ShadowRoot) parent.host.toggleAttribute("data-welcoming", shown);
  };
  const close = () => {
    write("localStorage", KEY, "true");
    show(false);
  };
  const buttons = CHOICES.map(([choice, text]) =>
    button(text, () => {
      close();
      report("choice", choice);
    }),
  );
  buttons[0].classList.add("primary");
  const sentence = html("span");
  /** @type {HTMLElement} */
  const strip = html(
    "section",
    { class: "welcome", "aria-label": "Welcome" },
    html("p", {}, html("b", {}, "Fault-tolerant Max-Cut. "), sentence),
    html("div", { class: "ways" }, ...buttons),
    iconButton("close", "Dismiss the welcome", close),
  );
  // Decided here and not by the server, so that the page does not jump after a round trip.
  show(read("localStorage", KEY) === null);
  root.append(strip);
  return {
    update(/** @type {Data} */ { offered, problem }) {
      sentence.textContent = problem;
      if (!offered) close();
    },
    destroy() {},
  };
});
