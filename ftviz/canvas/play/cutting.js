// Be the algorithm.

import { button } from "../shared/controls.js";
import { html } from "../shared/dom.js";
import { recall } from "../shared/memory.js";
import { flipped } from "./match.js";

/**
 * @import { Match } from "./match.js"
 * @import { Game } from "./model.js"
 */

/**
 * @param {Match<{side: string, hinted: boolean}>} match
 * @returns {Game}
 */
export function cutting(match) {
  const personalBest = recall(`record ${match.data.key}`, () => ({
    side: "",
    filled: 0,
    left: "",
  }));
  const text = html("span");
  const back = button("Go back to it", () => match.move({ side: personalBest.side }));
  const controls = html("p", { class: "row record", hidden: "" }, text, back);
  return {
    controls,
    click: (vertex) => match.move({ side: flipped(match.position.side, vertex) }),
    marks: () => ({ side: match.position.side }),
    solve() {
      const best = match.data.solver?.sides[0];
      if (!best) return;
      // Either side may be called S: choose the one that changes the picture less.
      const changes = [...best].filter((letter, v) => letter !== match.position.side[v]).length;
      const mirrored = best.replace(/./g, (letter) => (letter === "1" ? "0" : "1"));
      match.showSolution({ side: 2 * changes > best.length ? mirrored : best });
    },
    show(feedback) {
      if (!feedback?.score) return;
      const [{ filled }, [, left]] = [
        feedback.score,
        feedback.figures[feedback.figures.length - 1],
      ];
      if (filled > personalBest.filled && !match.solutionSeen)
        Object.assign(personalBest, { side: match.position.side, filled, left });
      controls.hidden = filled >= personalBest.filled;
      text.textContent = `Your best so far left ${personalBest.left}.`;
    },
  };
}
