import { html, set } from "../../shared/dom.js";
import { clamp } from "../../shared/numbers.js";

/**
 * @typedef {object} Scale
 * @property {string} label
 * @property {number} min
 * @property {number} max
 * @property {number} step For an arrow key; Page Up and Page Down take ten.
 * @property {(value: number) => void} onInput
 * @property {(value: number) => string} [text] The value in words, with its unit.
 */

/**
 * Makes an element draggable by mouse and touch, and a slider for the keyboard. Keep the element
 * between redraws, or it loses the pointer and the focus. Gives the function that tells it its value.
 * @param {HTMLElement | SVGElement} element
 * @param {Scale & {valueAt(event: PointerEvent): number, wraps?: boolean}} scale An angle wraps.
 */
export function draggable(element, { label, min, max, step, onInput, text, valueAt, wraps }) {
  let now = min;
  const span = max - min;
  const move = (/** @type {number} */ value) =>
    onInput(wraps ? min + ((((value - min) % span) + span) % span) : clamp(value, min, max));
  const target = asSlider(element, { label, min, max }, (event) => move(valueAt(event)));
  target.addEventListener("keydown", (event) => {
    /** @type {Record<string, number>} */
    const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };
    Object.assign(steps, { PageUp: 10, PageDown: -10 });
    if (event.key in steps) move(now + steps[event.key] * step);
    else if (event.key === "Home") move(min);
    else if (event.key === "End") move(wraps ? max - step : max);
    else return;
    event.preventDefault();
  });
  return (/** @type {number} */ value) => {
    now = value;
    const rounded = Number(value.toPrecision(6));
    set(element, { "aria-valuenow": rounded, "aria-valuetext": text?.(value) ?? rounded });
  };
}

/**
 * The role and the pointer handling alone, for a point that moves in two directions.
 * @param {HTMLElement | SVGElement} element
 * @param {{label: string, min: number, max: number}} scale
 * @param {(event: PointerEvent) => void} onDrag
 */
export function asSlider(element, { label, min, max }, onDrag) {
  const limits = { "aria-valuemin": min, "aria-valuemax": max };
  set(element, { role: "slider", tabindex: 0, "aria-label": label, ...limits });
  const target = /** @type {HTMLElement} */ (element);
  target.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    target.setPointerCapture(event.pointerId);
    // A redraw may remove the touched child, whose touch events then no longer bubble up.
    if (event.target) holdPage(event.target);
    onDrag(event);
  });
  target.addEventListener("pointermove", (event) => {
    if (target.hasPointerCapture(event.pointerId)) onDrag(event);
  });
  holdPage(target);
  return target;
}

/** @param {Event} event */
const preventDefault = (event) => event.preventDefault();

/**
 * Keeps a finger from scrolling: not every browser heeds touch-action inside an SVG.
 * @param {EventTarget} target
 */
function holdPage(target) {
  target.addEventListener("touchstart", preventDefault, { passive: false });
}

/**
 * A native range input with its label and its value. Call `show` with the opening value.
 * @param {Scale} scale
 */
export function rangeControl({ label, min, max, step, onInput, text = String }) {
  const input = html("input", { type: "range", min, max, step, "aria-label": label });
  const reading = html("b", { "aria-hidden": true });
  const show = (/** @type {number} */ value) => {
    input.value = `${value}`;
    reading.textContent = text(value);
    set(input, { "aria-valuenow": value, "aria-valuetext": text(value) });
  };
  input.addEventListener("input", () => {
    show(input.valueAsNumber);
    onInput(input.valueAsNumber);
  });
  const element = html("label", { class: "lab-range" }, html("span", {}, label), reading, input);
  return { element, input, show };
}
