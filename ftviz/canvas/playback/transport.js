import { icon, iconButton } from "../shared/controls.js";
import { fill, html, set } from "../shared/dom.js";
import { SPEEDS } from "./position.js";
import { Timeline } from "./timeline.js";

/** @import { Position } from "./position.js" */

export class Transport {
  #position;
  #timeline;
  #play;
  #backward;
  #forward;

  /** @param {Position} position */
  constructor(position) {
    this.#position = position;
    this.#timeline = new Timeline(position);
    this.#play = iconButton("play", "Play", () => position.togglePlay());
    this.#play.classList.add("primary", "play");
    this.#backward = [
      iconButton("first", "First step", () => position.goTo(0)),
      iconButton("back", "Previous step", () => position.goTo(position.step - 1)),
    ];
    this.#forward = [
      iconButton("forward", "Next step", () => position.goTo(position.step + 1)),
      iconButton("last", "Last step", () => position.goTo(position.last)),
    ];
    const options = SPEEDS.map((value) => html("option", { value }, `${value}×`));
    const speed = html("select", { "aria-label": "Speed", title: "Speed" }, ...options);
    speed.value = `${position.speed}`;
    speed.addEventListener("change", () => position.setSpeed(Number(speed.value)));
    this.element = html(
      "div",
      {
        class: "transport",
        role: "group",
        "aria-label": "Player",
        hidden: position.last ? null : "",
      },
      html("div", { class: "buttons" }, ...this.#backward, this.#play, ...this.#forward),
      this.#timeline.slider,
      this.#timeline.key,
      speed,
    );
  }

  show() {
    const { playing, step, atAnswer } = this.#position;
    const label = playing ? "Pause" : "Play";
    // Replacing the icon between press and release would swallow the click.
    if (this.#play.title !== label) {
      fill(
        set(this.#play, { "aria-label": label, title: label }),
        icon(playing ? "pause" : "play"),
      );
    }
    // Not `disabled`, which would drop the focus, and the arrow keys with it.
    for (const button of this.#backward) set(button, { "aria-disabled": step === 0 });
    for (const button of this.#forward) set(button, { "aria-disabled": atAnswer });
    this.#timeline.show();
  }

  destroy() {
    this.#timeline.destroy();
  }
}
