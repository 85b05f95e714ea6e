import { button } from "../shared/controls.js";
import { fill, html, set } from "../shared/dom.js";
import { download } from "../shared/files.js";
import { clamp, count, number } from "../shared/numbers.js";
import { sortedVertices, toCsv, vertexColumns } from "./columns.js";

/**
 * @import { Column } from "./columns.js"
 * @import { Exploration } from "./exploration.js"
 */

/** @type {[Column, string, string][]} */
const HEADINGS = [
  ["name", "Name", "The vertex"],
  ["side", "Side", "Its side of the cut; for a mix, of the likeliest cut"],
  ["degree", "Degree", "The weight of its edges"],
  ["loss", "Loss", "The crossing weight that its failure alone removes"],
  ["failed", "Fails", "In the worst failure shown"],
  ["critical", "Critical", "In some worst failure"],
];
/** In em. Rows are of one height, so only those in sight need to exist. */
const ROW_HEIGHT = 1.9;
const ROWS_MADE = 48;

/** Every vertex of the answer, sortable, and linked both ways with the picture. */
export class VertexTable {
  /** @type {{by: Column, descending: boolean}} */
  #sort = { by: "loss", descending: true };
  /** @type {number[]} */
  #order = [];
  #first = -1;
  /** @type {number | undefined} */
  #selected;
  #body = html("tbody");
  #exploration;
  #columns;
  #headings;
  #scroller;

  /**
   * @param {Exploration} exploration
   * @param {string} title For the name of the file.
   */
  constructor(exploration, title) {
    const { names } = exploration.graph;
    this.#exploration = exploration;
    this.#columns = vertexColumns(exploration);
    this.#headings = HEADINGS.map(([column, label, title]) => {
      const sort = html("button", { type: "button", title }, label);
      sort.addEventListener("click", () => {
        const again = column === this.#sort.by;
        this.#sortBy(column, again ? !this.#sort.descending : column !== "name");
      });
      return html("th", { scope: "col" }, sort);
    });
    const table = html(
      "table",
      { "aria-label": "Vertices", "aria-rowcount": names.length + 1 },
      html("thead", {}, html("tr", { "aria-rowindex": 1 }, ...this.#headings)),
      this.#body,
    );
    this.#scroller = html("div", { class: "table-rows", style: `--row:${ROW_HEIGHT}em` }, table);
    this.#scroller.addEventListener("scroll", () => this.#makeRows());
    this.#body.addEventListener("keydown", (event) => this.#onKey(event));
    const inS = exploration.answer.side.replaceAll("0", "").length;
    const of = exploration.answer.chances ? " of the likeliest cut" : "";
    const total = `${count(names.length, "vertex", "vertices")}, ${number(inS)} in S${of}`;
    const omission = exploration.analysis.critical
      ? ""
      : ". With k this large, Critical is left out.";
    const save = button("Download CSV", () => this.#download(title), "download");
    const foot = html("div", { class: "table-foot" }, html("span", {}, total, omission), save);
    this.element = html("div", { class: "vertex-table" }, this.#scroller, foot);
    this.#sortBy("loss", true);
  }

  show() {
    const { selected } = this.#exploration;
    if (selected !== undefined && selected !== this.#selected) {
      const [scroller, height] = [this.#scroller, this.#rowHeight()];
      const top = this.#order.indexOf(selected) * height;
      const room = scroller.clientHeight - 2 * height;
      if (top < scroller.scrollTop || top > scroller.scrollTop + room)
        scroller.scrollTop = top - room / 2;
    }
    this.#selected = selected;
    this.#makeRows();
  }

  /**
   * @param {Column} by
   * @param {boolean} descending
   */
  #sortBy(by, descending) {
    this.#sort = { by, descending };
    this.#order = sortedVertices(this.#exploration.graph.names, this.#columns, by, descending);
    const direction = descending ? "descending" : "ascending";
    HEADINGS.forEach(([column], i) =>
      set(this.#headings[i], { "aria-sort": column === by ? direction : null }),
    );
    [this.#scroller.scrollTop, this.#first] = [0, -1];
    this.#makeRows();
  }

  #rowHeight() {
    return ROW_HEIGHT * (parseFloat(getComputedStyle(this.#scroller).fontSize) || 15);
  }

  #makeRows() {
    const { length } = this.#order;
    const top = this.#scroller.scrollTop / this.#rowHeight();
    const first = clamp(8 * Math.floor(top / 8) - 8, 0, Math.max(0, length - ROWS_MADE));
    if (first !== this.#first) {
      const focused = this.#body.querySelector("tr:focus-within")?.getAttribute("aria-rowindex");
      const some = this.#order.slice(first, first + ROWS_MADE);
      const gap = (/** @type {number} */ rows) =>
        rows > 0 && html("tr", { "aria-hidden": true, style: `height:${rows * ROW_HEIGHT}em` });
      const rows = some.map((v, i) => this.#row(v, first + i));
      fill(this.#body, gap(first), ...rows, gap(length - first - some.length));
      this.#first = first;
      if (focused) this.#focusRow(Number(focused) - 2);
    }
    for (const row of this.#body.querySelectorAll("[aria-rowindex]")) {
      const vertex = this.#order[Number(row.ariaRowIndex) - 2];
      set(row, { "aria-current": vertex === this.#selected ? "true" : null });
    }
  }

  /**
   * @param {number} v
   * @param {number} place
   */
  #row(v, place) {
    const { side, degree, loss, failed, critical } = this.#columns;
    const name = this.#exploration.graph.names[v];
    const flag = (/** @type {number} */ value) => ["", "yes"][value] ?? "?";
    const cells = [side[v] ? "in S" : "outside", number(degree[v]), number(loss[v])];
    const row = html(
      "tr",
      { "aria-rowindex": place + 2 },
      html("th", { scope: "row" }, html("button", { type: "button", title: name }, name)),
      ...[...cells, flag(failed[v]), flag(critical[v])].map((text) => html("td", {}, text)),
    );
    row.addEventListener("click", () => this.#select(v));
    return row;
  }

  /** @param {number} vertex */
  #select(vertex) {
    const { subgraph, isolating } = this.#exploration;
    this.#exploration.focus(vertex, isolating || !subgraph.placesOf([vertex]).length);
  }

  /** @param {number} place */
  #focusRow(place) {
    const row = this.#body.querySelector(`[aria-rowindex="${place + 2}"]`);
    row?.querySelector("button")?.focus({ preventScroll: true });
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const row = event.target instanceof Element && event.target.closest("tr");
    if (!step || !row) return;
    event.preventDefault();
    const place = clamp(Number(row.ariaRowIndex) - 2 + step, 0, this.#order.length - 1);
    this.#select(this.#order[place]);
    this.#focusRow(place);
  }

  /** @param {string} title */
  #download(title) {
    const { graph, analysis } = this.#exploration;
    const csv = toCsv(graph.names, analysis.graph.csv_names, this.#columns);
    const stem =
      title
        .slice(0, 60)
        .toLowerCase()
        .match(/[\p{L}\d]+/gu)
        ?.join("-") ?? "graph";
    download(`${stem}-vertices.csv`, csv, "text/csv");
  }
}
