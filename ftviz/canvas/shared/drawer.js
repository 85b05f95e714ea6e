// On a phone Streamlit's sidebar is a drawer over the page, and it stays open after a choice.

/** Streamlit's own breakpoint. */
const PHONE = "(max-width: 767.98px)";
/** Whatever leads to another page, graph or lesson. */
const CHOICES = [
  "a[data-testid*=Nav]",
  ".st-key-change-graph button",
  ".st-key-challenges button",
  ".st-key-lesson-contents button",
].join();

/** @param {AbortSignal} signal */
export function closeDrawerOnChoice(signal) {
  const onClick = (/** @type {MouseEvent} */ { target }) => {
    if (!(target instanceof Element) || !matchMedia(PHONE).matches) return;
    const drawer = target
      .closest(CHOICES)
      ?.closest("[data-testid=stSidebar][data-collapsed=false]");
    const collapse = drawer?.querySelector("[data-testid=stSidebarCollapseButton] button");
    if (collapse instanceof HTMLElement) collapse.click();
  };
  document.addEventListener("click", onClick, { signal });
}
