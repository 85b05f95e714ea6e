// Entry module: a lesson's exercises. Python marks the answers.

import { GraphView } from "./graph/view.js";
import { button, icon } from "./shared/controls.js";
import { fill, html, set, svg } from "./shared/dom.js";
import { component } from "./shared/mount.js";
import { Outbox } from "./sync/outbox.js";

/**
 * @import { Drawing, Marks } from "./shared/model.js"
 * @typedef {{answer: string | number[], fault: string | null, solution: string, working: string}} Marked
 */

/**
 * @typedef {object} Data From exercise.py.
 * @property {string} key
 * @property {number} position
 * @property {boolean[]} solved
 * @property {string} prompt
 * @property {string[][]} table
 * @property {"number" | "vertices" | "cut"} form
 * @property {number | null} count
 * @property {Drawing | null} drawing
 * @property {Marks} marks
 * @property {number[] | null} origin The weight of each vertex in the origin of the vectors.
 * @property {string} error
 * @property {Marked | null} marked
 * @property {string} height
 * @property {number | null} received The id of the last message.
 */

export default component(({ root, report }) => {
  const outbox = new Outbox();
  outbox.deliver = (message) => report("message", message);
  let id = 0;
  const sheet = new Sheet((message) => outbox.send({ ...message, id: (id = Math.random()) }));
  root.append(sheet.element);
  return {
    update(/** @type {Data} */ data) {
      const answered = outbox.waiting && data.received === id;
      if (answered) outbox.clear();
      root.style.setProperty("--height", data.height);
      sheet.show(data, answered);
    },
    destroy() {
      outbox.clear();
      sheet.view.destroy();
    },
  };
});

class Sheet {
  /** @type {Data | undefined} */
  #data;
  /** @type {number[]} */
  #picked = [];
  #shown = "";
  #tabs = html("div", { class: "tabs", role: "group", "aria-label": "Exercises" });
  #question = html("div", { class: "question", tabindex: -1 });
  #stage = html("div", { class: "picture" });
  #input = html("input", { "aria-label": "Your answer", autocomplete: "off", maxlength: 30 });
  #selection = html("p", { class: "selection" });
  #check = html("button", { class: "button primary" }, "Check");
  #feedback = html("div", { class: "feedback", role: "status" });
  #actions = html("div", { class: "row" });
  #send;

  /** @param {(message: object) => void} send */
  constructor(send) {
    this.#send = (/** @type {object} */ message) => send({ ...message, key: this.#data?.key });
    /** @type {GraphView} */
    this.view = new GraphView({
      scope: "exercise",
      onClick: ({ vertex }) => vertex !== undefined && this.#toggle(vertex),
      // A vector's tip must stay where the table says that it is.
      onDrag: () => (this.#data?.origin ? { move() {} } : undefined),
      onPaint: () => fill(this.view.overlay, ...this.#vectors(), ...this.#rings()),
    });
    // A tooltip would count the crossing edges, which is the reader's job.
    this.view.tooltips = false;
    this.#input.placeholder = "A number or a fraction";
    const form = html("form", { class: "row" }, this.#input, this.#selection, this.#check);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send({ answer: this.#data?.form === "number" ? this.#input.value : this.#picked });
    });
    const reply = html("div", { class: "reply" }, form, this.#feedback, this.#actions);
    const parts = [this.#tabs, this.#question, this.#stage, reply];
    this.element = html("div", { class: "exercise" }, ...parts);
  }

  /**
   * @param {Data} data
   * @param {boolean} requested The reader asked for this, so the focus may follow.
   */
  show(data, requested) {
    const { key, form, marked, error, solved } = data;
    const isNew = key !== this.#data?.key;
    this.#data = data;
    if (isNew) this.#pose(data);
    if (typeof marked?.answer === "string") this.#input.value = marked.answer;
    else if (marked) this.#picked = marked.answer;
    this.#draw();
    const shown = JSON.stringify([key, marked, error, solved]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#input.readOnly = this.#check.hidden = !!marked;
    fill(this.#tabs, ...solved.map((_, position) => this.#tab(data, position)));
    this.#showFeedback(data);
    if (!requested) return;
    if (marked) this.#actions.querySelector("button")?.focus();
    else (form === "number" && error ? this.#input : this.#question).focus();
  }

  /** @param {Data} data */
  #pose({ key, prompt, table, form, drawing, marks }) {
    const inS = [...(marks.side ?? "")].flatMap((side, v) => (side === "1" ? [v] : []));
    this.#picked = form === "cut" ? inS : [];
    this.#input.value = "";
    this.#input.hidden = form !== "number";
    this.#selection.hidden = form === "number";
    const rows = table.map((row, i) =>
      html("tr", {}, ...row.map((cell) => html(i ? "td" : "th", {}, ...subscripted(cell)))),
    );
    const grid = rows.length > 0 && html("table", {}, ...rows);
    fill(this.#question, html("p", {}, ...subscripted(prompt)), drawing && grid);
    fill(this.#stage, drawing ? this.view.element : grid);
    set(this.element, { "data-exercise": key });
  }

  /** @param {number} vertex */
  #toggle(vertex) {
    if (!this.#data || this.#data.marked || this.#data.form === "number") return;
    const others = this.#picked.filter((v) => v !== vertex);
    // With enough already picked, the oldest makes way.
    const added = [...others, vertex].slice(-(this.#data.count ?? Infinity));
    this.#picked = others.length < this.#picked.length ? others : added;
    this.#draw();
  }

  #draw() {
    if (!this.#data?.drawing) return;
    const { drawing, marks, form } = this.#data;
    const side = drawing.names.map((_, v) => (this.#picked.includes(v) ? "1" : "0")).join("");
    this.view.show(drawing, form === "cut" ? { side } : marks);
    const names = drawing.names.filter((_, v) => side[v] === "1").join(", ");
    const [empty, full] =
      form === "cut"
        ? ["Click vertices to move them into S.", `S = {${names}}`]
        : ["Click vertices to pick them.", `Picked: ${names}`];
    this.#selection.textContent = names ? full : empty;
  }

  #rings() {
    const ringed = this.#data?.form === "vertices" ? this.#picked : [];
    return ringed.map((v) => {
      const { x, y } = this.view.pixelOf(v);
      return svg("circle", { class: "ring", cx: x, cy: y, r: this.view.frame.radius * 1.3 + 4 });
    });
  }

  #vectors() {
    const weights = this.#data?.origin;
    if (!weights) return [];
    const { x, y, radius } = this.view.frame;
    const [x1, y1] = [x, y].map((axis) => weights.reduce((sum, w, v) => sum + w * axis[v], 0));
    const lines = weights.map((_, v) => {
      const reach = 1 - radius / (Math.hypot(x[v] - x1, y[v] - y1) || 1);
      const tip = { x2: x1 + reach * (x[v] - x1), y2: y1 + reach * (y[v] - y1) };
      return svg("line", { class: "vector", x1, y1, ...tip });
    });
    return [...lines, svg("circle", { class: "origin", cx: x1, cy: y1, r: 4 })];
  }

  /**
   * @param {Data} data
   * @param {number} position
   */
  #tab({ solved, position: current }, position) {
    const tab = button(`${position + 1}`, () => this.#send({ position }));
    if (solved[position]) tab.append(icon("check"));
    const label = `Exercise ${position + 1}${solved[position] ? ", solved" : ""}`;
    return set(tab, { "aria-pressed": position === current, "aria-label": label });
  }

  /** @param {Data} data */
  #showFeedback({ marked, error, solved, position, form }) {
    set(this.#feedback, { "data-tone": marked && !marked.fault ? "good" : "bad" });
    if (!marked) {
      fill(this.#feedback, error && html("p", {}, error));
      fill(this.#actions);
      return;
    }
    const { fault, solution, working } = marked;
    const line = (/** @type {string} */ label, /** @type {string} */ text) =>
      html("p", {}, html("b", {}, `${label} `), ...subscripted(text));
    const passed = solved.every(Boolean);
    fill(
      this.#feedback,
      fault ? line("Not quite.", fault) : line("Right.", working),
      fault && line(`${form === "cut" ? "One answer" : "Answer"}: ${solution}.`, working),
      passed && !fault && line("You have passed this lesson.", ""),
    );
    const next = [solved.indexOf(false, position), solved.indexOf(false)].find((at) => at >= 0);
    const onward = !fault && !passed;
    fill(
      this.#actions,
      onward && button("Next exercise", () => this.#send({ position: next })),
      button("Another one", () => this.#send({ another: true })),
    );
    if (onward || fault) this.#actions.firstElementChild?.classList.add("primary");
  }
}

/** @param {string} text In which `_S` is a subscript. */
function subscripted(text) {
  return text.split(/_(\w)/).map((piece, i) => (i % 2 ? html("sub", {}, piece) : piece));
}
