/** @import { Player } from "./player.js" */

const CONTROLS = "button, summary, a[href]";

/**
 * Keys work while the focus is in the player. The main player of a page also takes the arrows
 * while nothing has the focus, so that a lecturer need not click first.
 * @param {Player} player
 * @param {AbortSignal} signal
 */
export function listenToShortcuts(player, signal) {
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const action = actionFor(player, event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  const onStrayKey = (/** @type {KeyboardEvent} */ event) => {
    const { target } = event;
    const unclaimed =
      target instanceof Element &&
      target.matches("body, main, section") &&
      !document.querySelector("[role=dialog]");
    const arrow = event.key === "ArrowLeft" || event.key === "ArrowRight";
    if (unclaimed && (player.ownsWindow || arrow)) onKey(event);
  };
  player.root.addEventListener("keydown", onKey, { signal });
  document.addEventListener("keydown", onStrayKey, { signal });
}

/**
 * @param {Player} player
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function actionFor({ position, presentation, view, ownsWindow, glossary }, event) {
  const target = event.target instanceof Element ? event.target : null;
  if (!position || (target?.matches("select") && !event.key.startsWith("Page"))) return;
  const by = (/** @type {number} */ steps) => () => position.goTo(position.step + steps);
  const onSlider = target?.matches("[role=slider]");
  switch (event.key) {
    case "ArrowRight":
      return by(1);
    case "ArrowLeft":
      return by(-1);
    case "ArrowUp":
      return onSlider ? by(1) : presentation.active ? by(-1) : undefined;
    case "ArrowDown":
      return onSlider ? by(-1) : presentation.active ? by(1) : undefined;
    case "PageDown":
      return ownsWindow || onSlider ? by(1) : undefined;
    case "PageUp":
      return ownsWindow || onSlider ? by(-1) : undefined;
    case "Home":
      return by(-Infinity);
    case "End":
      return by(Infinity);
    case " ":
      if (target?.matches(CONTROLS)) return;
      return presentation.active ? by(event.shiftKey ? -1 : 1) : () => position.togglePlay();
    case "p":
      return () => position.togglePlay();
    case "b":
      return () => view.setAfterFailure(!view.frame.style.afterFailure);
    case "f":
      return () => presentation.toggle();
    case "Escape":
      return () => glossary.close() || (presentation.active && presentation.toggle());
  }
}
