import { html } from "./dom.js";
import { navigationGuard } from "./navigation.js";

/**
 * @typedef {object} Host
 * @property {HTMLElement} root Carries the palette; the widget fills it.
 * @property {(name: string, value: unknown) => void} report Sets a state value, and Python re-runs.
 */

/**
 * @template Data
 * @typedef {{update(data: Data): void, destroy(): void}} Widget
 */

/**
 * @template Data
 * @typedef {object} Call
 * @property {{boxed: [Data]}} data As component.py sends it.
 * @property {HTMLElement | ShadowRoot} parentElement
 * @property {(name: string, value: unknown) => void} setStateValue
 */

/**
 * The default export for an entry module. Streamlit calls it again whenever data or theme change:
 * the widget is made once and updated each time.
 * @template Data
 * @param {(host: Host) => Widget<Data>} create
 */
export function component(create) {
  /** @type {WeakMap<Node, {root: HTMLElement, widget: Widget<Data>, call: Call<Data>}>} */
  const mounted = new WeakMap();

  return (/** @type {Call<Data>} */ call) => {
    const parent = call.parentElement;
    const known = mounted.get(parent);
    const root = known?.root ?? parent.appendChild(html("div", { class: "ftviz" }));
    root.dataset.theme = themeAround(root);
    /** @type {Host["report"]} */
    const report = (name, value) =>
      navigationGuard().whenSettled(() => mounted.get(parent)?.call.setStateValue(name, value));
    const widget = known?.widget ?? create({ root, report });
    mounted.set(parent, { root, widget, call });
    widget.update(call.data.boxed[0]);
    return () => {
      // Streamlit also cleans up after a call that newer data overtook, while it stays mounted.
      if (parent.isConnected || !mounted.delete(parent)) return;
      widget.destroy();
      root.remove();
    };
  };
}

/** @param {HTMLElement} root */
function themeAround(root) {
  const probe = html("span", { style: "color: var(--st-background-color, white)" });
  root.append(probe);
  const [red, green, blue] = (getComputedStyle(probe).color.match(/[\d.]+/g) ?? []).map(Number);
  probe.remove();
  return 0.3 * red + 0.6 * green + 0.1 * blue < 128 ? "dark" : "light";
}
