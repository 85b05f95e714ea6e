import { icon } from "../shared/controls.js";
import { html } from "../shared/dom.js";

/**
 * The guarantee, a stand-in or a run cut short: one line, which opens to give them in full.
 * @param {string[]} notes
 */
export function noteList(notes) {
  const label = html("b", {}, notes.length > 1 ? `${notes.length} notes` : "Note");
  const summary = html("summary", {}, icon("info"), label, html("span", {}, notes.join(" ")));
  const list = html("ul", {}, ...notes.map((note) => html("li", {}, note)));
  return html("details", { class: "notes" }, summary, list);
}
