// Be the algorithm.

import { html } from "../shared/dom.js";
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
  return {
    controls: html("div", { hidden: "" }),
    click: (vertex) => match.move({ side: flipped(match.position.side, vertex) }),
    marks: () => ({ side: match.position.side }),
    solve() {
      const best = match.data.solver?.sides[0];
      if (!best) return;
      // Either side may be called S: choose the one that changes the picture less.
      const changes = [...best].filter((letter, v) => letter !== match.position.side[v]).length;
      const mirrored = best.replace(/./g, (letter) => (letter === "1" ? "0" : "1"));
      match.peek({ side: 2 * changes > best.length ? mirrored : best });
    },
    show() {},
  };
}
