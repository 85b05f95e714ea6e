// Be the adversary.

import { html, set } from "../shared/dom.js";

/**
 * @import { Match } from "./match.js"
 * @import { Game } from "./model.js"
 * @typedef {{picked: number[], revealed: boolean, shown: number | null, hinted: boolean}} Position
 */

/**
 * @param {Match<Position>} match
 * @returns {Game}
 */
export function attacking(match) {
  const list = html("div", { class: "rows", role: "group", "aria-label": "The worst failures" });

  /**
   * @param {{label: string, figure: string}} row
   * @param {number} rank
   */
  const failureButton = ({ label, figure }, rank) => {
    const element = html(
      "button",
      { type: "button", class: "button" },
      html("span", { title: label }, label),
      html("span", {}, figure),
    );
    element.addEventListener("click", () =>
      match.adjust({ shown: match.position.shown === rank ? null : rank }),
    );
    return element;
  };

  return {
    controls: list,
    click(vertex) {
      const { picked } = match.position;
      // With k already picked, the oldest pick is dropped.
      const added = [...picked, vertex].slice(-match.data.k);
      match.move({
        picked: picked.includes(vertex) ? picked.filter((v) => v !== vertex) : added,
        shown: null,
      });
    },
    marks: () => ({ side: match.data.solver?.sides[0], failed: match.position.picked }),
    solve: () => match.showSolution({ revealed: true, shown: 0 }),
    show(feedback) {
      const { revealed, shown } = match.position;
      list.hidden = !revealed;
      if (feedback && feedback.rows.length !== list.children.length)
        list.replaceChildren(...feedback.rows.map(failureButton));
      [...list.children].forEach((child, rank) => set(child, { "aria-pressed": rank === shown }));
    },
  };
}
