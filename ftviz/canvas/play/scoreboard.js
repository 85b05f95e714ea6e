// The figures, the bar with its three stars, and the verdict.

import { fill, html, prefersReducedMotion, set, svg } from "../shared/dom.js";
import { showFigures } from "./figures.js";

/** @import { Reply } from "./model.js" */

const STAR = "M10 1.5l2.6 5.5 6 .8-4.4 4.1 1.1 6L10 15l-5.3 2.9 1.1-6L1.4 7.8l6-.8z";
const SPARKS = 28;
const SPARK_COLOURS = ["side_a", "side_b", "moved", "heavy"];

export class Scoreboard {
  #figures = html("dl", { class: "tally" });
  #filled = html("div", { class: "filled" });
  #stars = [0, 1, 2].map(() =>
    svg("svg", { class: "star", viewBox: "0 0 20 20" }, svg("path", { d: STAR })),
  );
  #meter = html("div", { class: "meter", role: "img" }, this.#filled, ...this.#stars);
  #verdict = html("strong");
  #goal = html("span");
  /** @type {boolean | undefined} */
  #won;
  element = html(
    "div",
    { class: "scoreboard" },
    this.#figures,
    this.#meter,
    html("p", { class: "verdict" }, this.#verdict, this.#goal),
  );

  /**
   * @param {Reply} reply
   * @param {boolean} peeked
   */
  show({ figures, score }, peeked) {
    const [stars, won] = [score?.stars ?? 0, score?.won ?? false];
    showFigures(this.#figures, figures);
    this.#filled.style.width = `${100 * (score?.filled ?? 0)}%`;
    this.#stars.forEach((star, i) => {
      const place = score?.star_places[i];
      set(star, { hidden: place === undefined ? "" : null, style: `left:${100 * (place ?? 0)}%` });
      star.classList.toggle("earned", i < stars && !peeked);
    });
    const label = peeked ? "No stars after seeing the solution" : `${stars} of 3 stars`;
    set(this.#meter, {
      "aria-label": label,
      title: `${label}. Stars come at 50%, 87.8% and 100%.`,
    });
    fill(
      this.#verdict,
      won && peeked ? "That is the solution." : (score?.verdict ?? "Not scored yet"),
    );
    fill(this.#goal, score?.goal);
    this.element.classList.toggle("won", won && !peeked);
    if (won && !peeked && this.#won === false && !prefersReducedMotion()) this.#celebrate();
    this.#won = won;
  }

  #celebrate() {
    for (let i = 0; i < SPARKS; i++) {
      const colour = SPARK_COLOURS[i % SPARK_COLOURS.length];
      const spark = html("span", { class: "spark", style: `background:var(--${colour})` });
      const [angle, reach] = [Math.PI * (0.5 + i / SPARKS), 70 + 150 * Math.random()];
      const flight = `${reach * Math.cos(angle)}px ${0.6 * reach * Math.sin(angle)}px`;
      this.#meter.append(spark);
      const frames = { translate: ["0 0", flight], rotate: ["0deg", "540deg"], opacity: [1, 1, 0] };
      spark.animate(frames, { duration: 1100, easing: "ease-out" }).onfinish = () => spark.remove();
    }
  }
}
