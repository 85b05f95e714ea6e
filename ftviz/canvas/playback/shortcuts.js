/** @import { Player } from "./player.js" */

const CONTROLS = "button, summary, a[href]";
const FIELDS = "input, textarea, [contenteditable]";
/** Arrows move between the members of these. */
const GROUPS = "[role=radiogroup], [role=tablist], [role=toolbar], [role=menu]";
/** A click on one of these completes a choice, though the focus stays in the widget. */
const CHOICES = "button, [role=option], label:has([type=checkbox], [type=radio])";
const OVERLAYS = "[role=dialog], [role=listbox], [role=menu]";

/** @type {{ftvizLastInput?: {clickedChoice: boolean}}} */
const page = /** @type {object} */ (globalThis);

/**
 * Keys work while the focus is in the player. It also takes the arrows
 * while nothing else has a use for them, so that a lecturer need not click first.
 * @param {Player} player
 * @param {AbortSignal} signal
 */
export function listenToShortcuts(player, signal) {
  const lastInput = (page.ftvizLastInput ??= watchInput());
  const run = (/** @type {KeyboardEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const action = actionFor(player, event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    if (!(event.target instanceof Element && event.target.matches(FIELDS))) run(event);
  };
  const onStrayKey = (/** @type {KeyboardEvent} */ event) => {
    const path = event.composedPath();
    const target = path[0];
    // A component, this one or another, handles its own keys.
    if (!(target instanceof Element) || path.includes(player.root)) return;
    if (target.getRootNode() !== document || overlayIsOpen()) return;
    const unfocused = target.matches("body, main, section");
    const plainControl = target.matches(CONTROLS) && !target.closest(GROUPS);
    const idle = unfocused || plainControl || lastInput.clickedChoice;
    if ((unfocused && player.ownsWindow) || (idle && isArrow(event))) run(event);
  };
  player.root.addEventListener("keydown", onKey, { signal });
  // Captured, or a row of options would first move its own selection.
  document.addEventListener("keydown", onStrayKey, { signal, capture: true });
}

/** Once for the tab, because a slow run replaces the player between the click and the key. */
function watchInput() {
  const last = { clickedChoice: false };
  const onPointer = (/** @type {PointerEvent} */ { target }) => {
    last.clickedChoice = target instanceof Element && target.closest(CHOICES) !== null;
  };
  window.addEventListener("pointerdown", onPointer, true);
  window.addEventListener("keydown", (event) => (last.clickedChoice &&= isArrow(event)), true);
  // Pasting or dictating is typing too, though it sends no key.
  window.addEventListener("beforeinput", () => (last.clickedChoice = false), true);
  return last;
}

function overlayIsOpen() {
  return [...document.querySelectorAll(OVERLAYS)].some((overlay) => overlay.checkVisibility());
}

/** @param {KeyboardEvent} event */
function isArrow({ key }) {
  return key === "ArrowLeft" || key === "ArrowRight";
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
