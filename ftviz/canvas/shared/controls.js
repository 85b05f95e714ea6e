import { html, set, svg } from "./dom.js";

/** Outlines on a 20 by 20 grid. */
const ICONS = {
  first: "M5 4v12M15 4l-7 6 7 6z",
  back: "M12.5 4.5L7 10l5.5 5.5",
  play: "M6.5 4l10 6-10 6z",
  pause: "M6 4.5h2v11H6zM12 4.5h2v11h-2z",
  forward: "M7.5 4.5L13 10l-5.5 5.5",
  last: "M15 4v12M5 4l7 6-7 6z",
  plus: "M10 4.5v11M4.5 10h11",
  minus: "M4.5 10h11",
  fit: "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4M9 10h2",
  undo: "M7 4L3.5 7.5 7 11M4 7.5h7.5a4.2 4.2 0 010 8.5H8",
  present: "M2.5 3.5h15v10h-15zM10 13.5v3M6.5 17h7",
  enlarge: "M11.5 4H16v4.5M16 4l-4.5 4.5M8.5 16H4v-4.5M4 16l4.5-4.5",
  question: "M6.5 7a3.5 3.5 0 116 2.4C11.3 10.5 10 11 10 13M10 16.5v.1",
  close: "M5 5l10 10M15 5L5 15",
  check: "M4.5 10.5l3.5 3.5 7.5-8",
  info: "M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15zM10 9.5v4M10 6.5v.1",
  search: "M8.5 3.5a5 5 0 100 10 5 5 0 000-10zM12.2 12.2l4.3 4.3",
  download: "M10 3.5v9M6 9l4 4 4-4M4 16.5h12",
  theme: "M10 3a7 7 0 100 14 7 7 0 000-14zM10 3v14M10 6.5h5.5M10 10h7M10 13.5h5.5",
};

/** @typedef {keyof typeof ICONS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const frame = { class: `icon icon-${name}`, viewBox: "0 0 20 20", "aria-hidden": true };
  return svg("svg", frame, svg("path", { d: ICONS[name] }));
}

/**
 * @param {string} text
 * @param {() => void} onClick
 * @param {IconName} [iconName]
 */
export function button(text, onClick, iconName) {
  const picture = iconName && icon(iconName);
  const element = html(
    "button",
    { type: "button", class: "button" },
    picture,
    html("span", {}, text),
  );
  element.addEventListener("click", onClick);
  return element;
}

/**
 * @param {IconName} name
 * @param {string} label
 * @param {() => void} onClick
 */
export function iconButton(name, label, onClick) {
  const attributes = { type: "button", class: "icon-button", "aria-label": label, title: label };
  const element = html("button", attributes, icon(name));
  element.addEventListener("click", onClick);
  return element;
}

/**
 * A row of buttons of which one is pressed.
 * @template T
 * @param {string} label
 * @param {[T, string][]} options
 * @param {(value: T) => void} onChoose
 */
export function switcher(label, options, onChoose) {
  const buttons = options.map(([value, text]) => button(text, () => onChoose(value)));
  return {
    element: html("div", { class: "switcher", role: "group", "aria-label": label }, ...buttons),
    buttons,
    /** @param {T} chosen */
    select(chosen) {
      options.forEach(([value], i) => set(buttons[i], { "aria-pressed": value === chosen }));
    },
  };
}
