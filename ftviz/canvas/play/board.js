// What the three games have in common: the graph, the score, hint, solution and undo.

import { GraphView } from "../graph/view.js";
import { button, iconButton } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import { attacking } from "./attacking.js";
import { cutting } from "./cutting.js";
import { Match } from "./match.js";
import { mixing } from "./mixing.js";
import { Scoreboard } from "./scoreboard.js";

/**
 * @import { Outbox } from "../sync/outbox.js"
 * @import { Data } from "./model.js"
 */

const GAMES = { cut: cutting, attack: attacking, mix: mixing };

export class Board {
  #scoreboard = new Scoreboard();
  #sentence = html("p", { class: "sentence" });
  #hint = html("p", { class: "hint-text" });
  #caption = html("p", { class: "caption" });
  #liveRegion = html("p", { class: "unseen", role: "status" });
  #game;
  #solution;
  #undo;

  /**
   * @param {Data<any>} data Each game knows the type of its own position.
   * @param {Outbox} outbox
   */
  constructor(data, outbox) {
    const match = (this.match = new Match(data, outbox, () => this.#show()));
    const game = (this.#game = GAMES[data.game](match, (text) => this.view.hint(text)));
    this.view = new GraphView({
      scope: "play",
      switches: true,
      // In a game the pointer above a vertex marks the move to make, not the last one.
      explain: (text) => [text === "just moved" ? "hint" : text],
      onKey: ({ key, ctrlKey, metaKey }) => {
        const undoing = key === "z" && (ctrlKey || metaKey);
        if (undoing) match.undo();
        return undoing;
      },
      onClick: ({ vertex }) => vertex !== undefined && game.click(vertex),
    });
    this.#undo = iconButton("undo", "Undo", () => match.undo());
    this.#solution = button("Solution", () => game.solve());
    const hint = button("Hint", () => match.adjust({ hinted: true }), "info");
    const restart = button("Start again", () => match.restart());
    this.element = html(
      "div",
      { class: `board board-${data.game}`, style: `--height:${data.height}` },
      html("div", { class: "board-graph" }, this.view.element, this.#caption, game.below),
      html(
        "section",
        { class: "panel", "aria-label": "The game" },
        html("p", { class: "instructions" }, data.instructions),
        this.#scoreboard.element,
        html("div", { class: "row" }, hint, this.#solution, restart, this.#undo),
        this.#sentence,
        this.#hint,
        game.controls,
        this.#liveRegion,
      ),
    );
  }

  destroy() {
    this.view.destroy();
    this.#game.destroy?.();
  }

  #show() {
    const { upToDate, data, canUndo, solutionSeen } = this.match;
    const feedback = upToDate ? data.feedback : null;
    this.view.show(data.drawing, feedback?.marks ?? this.#game.marks());
    this.#game.show(feedback);
    set(this.element, { "aria-busy": !feedback });
    set(this.#undo, { "aria-disabled": !canUndo });
    this.#solution.disabled = !data.solver;
    if (!data.feedback) this.#sentence.textContent = "The algorithm is choosing its cut…";
    if (!feedback) return;
    this.#scoreboard.show(feedback, solutionSeen);
    this.#sentence.textContent = feedback.sentence;
    this.#hint.textContent = feedback.hint;
    this.#caption.textContent = feedback.caption;
    const announcement =
      feedback.hint || `${feedback.sentence} ${feedback.score?.summary ?? ""} ${feedback.caption}`;
    if (this.#liveRegion.textContent !== announcement) this.#liveRegion.textContent = announcement;
  }
}
