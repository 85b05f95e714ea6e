// The figures, the bar with its three stars, and the summary.

import { fill, html, prefersReducedMotion, set, svg } from "../shared/dom.js";
import { showFigures } from "./figures.js";

/** @import { Feedback } from "./model.js" */

const STAR = "M10 1.5l2.6 5.5 6 .8-4.4 4.1 1.1 6L10 15l-5.3 2.9 1.1-6L1.4 7.8l6-.8z";
const CONFETTI = 28;
const CONFETTI_COLOURS = ["side_a", "side_b", "moved", "heavy"];

export class Scoreboard {
  #figures = html("dl", { class: "figure-row" });
  #filled = html("div", { class: "filled" });
  #stars = [0, 1, 2].map(() =>
    svg("svg", { class: "star", viewBox: "0 0 20 20" }, svg("path", { d: STAR })),
  );
  #meter = html("div", { class: "meter", role: "img" }, this.#filled, ...this.#stars);
  #summary = html("strong");
  #goal = html("span");
  /** @type {boolean | undefined} */
  #won;
  element = html(
    "div",
    { class: "scoreboard" },
    this.#figures,
    this.#meter,
    html("p", { class: "summary" }, this.#summary, this.#goal),
  );

  /**
   * @param {Feedback} feedback
   * @param {boolean} solutionSeen
   */
  show({ figures, score }, solutionSeen) {
    const [stars, won] = [score?.stars ?? 0, score?.won ?? false];
    showFigures(this.#figures, figures);
    this.#filled.style.width = `${100 * (score?.filled ?? 0)}%`;
    this.#stars.forEach((star, i) => {
      const place = score?.star_positions[i];
      set(star, { hidden: place === undefined ? "" : null, style: `left:${100 * (place ?? 0)}%` });
      star.classList.toggle("earned", i < stars && !solutionSeen);
    });
    const label = solutionSeen ? "No stars after seeing the solution" : `${stars} of 3 stars`;
    set(this.#meter, {
      "aria-label": label,
      title: `${label}. Stars come at 50%, 87.8% and 100%.`,
    });
    fill(
      this.#summary,
      won && solutionSeen ? "That is the solution." : (score?.summary ?? "Not scored yet"),
    );
    fill(this.#goal, score?.goal);
    this.element.classList.toggle("won", won && !solutionSeen);
    if (won && !solutionSeen && this.#won === false && !prefersReducedMotion()) this.#celebrate();
    this.#won = won;
  }

  #celebrate() {
    for (let i = 0; i < CONFETTI; i++) {
      const colour = CONFETTI_COLOURS[i % CONFETTI_COLOURS.length];
      const confetti = html("span", { class: "confetti", style: `background:var(--${colour})` });
      const [angle, reach] = [Math.PI * (0.5 + i / CONFETTI), 70 + 150 * Math.random()];
      const flight = `${reach * Math.cos(angle)}px ${0.6 * reach * Math.sin(angle)}px`;
      this.#meter.append(confetti);
      const frames = { translate: ["0 0", flight], rotate: ["0deg", "540deg"], opacity: [1, 1, 0] };
      confetti.animate(frames, { duration: 1100, easing: "ease-out" }).onfinish = () =>
        confetti.remove();
    }
  }
}
