import { icon } from "../shared/controls.js";
import { html } from "../shared/dom.js";

/**
 * @import { Answer } from "../shared/model.js"
 * @import { Explain } from "./glossary.js"
 */

/**
 * The result, which stays on show whichever step is playing.
 * @param {Answer} answer
 * @param {Explain} explain
 */
export function answerBand({ sentence, figures, optimal, notes }, explain) {
  const tiles = figures.map(([label, text], index) => {
    const proof = optimal && index === figures.length - 1 && !/\d/.test(text);
    const [, value, remark] = /^(.*?)( \(.*\))?$/s.exec(text) ?? [];
    const content = proof
      ? [html("span", { class: "badge" }, icon("check"), text)]
      : [value, remark && html("small", {}, remark)];
    return html("div", {}, html("dt", {}, label), html("dd", {}, ...content));
  });
  return html(
    "section",
    { class: "answer", "aria-label": "The answer" },
    html("p", { class: "sentence" }, html("strong", {}, "Final answer"), " ", ...explain(sentence)),
    html("dl", { class: "figures" }, ...tiles),
    notes.length > 0 && noteList(notes),
  );
}

/**
 * One line, which opens over the picture to give the notes in full.
 * @param {string[]} notes
 */
function noteList(notes) {
  const label = html("b", {}, notes.length > 1 ? `${notes.length} notes` : "Note");
  const summary = html("summary", {}, icon("info"), label, html("span", {}, notes.join(" ")));
  const list = html("ul", {}, ...notes.map((note) => html("li", {}, note)));
  const details = html("details", { class: "notes" }, summary, list);
  summary.addEventListener("blur", () => (details.open &&= list.matches(":hover")));
  return details;
}
