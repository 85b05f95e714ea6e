import { TOLERANCE, rowAverages } from "../game-table/game.js";
import { FIRST_ELLIPSE, halfPlane, oddsAt, slice } from "./plane.js";

/** @import { Ellipse, HalfPlane } from "./plane.js" */

/** The search over the guess Y, with one run of the ellipsoid method for each guess. */
export class Search {
  /** @type {number[]} The list of cuts: the rows that have objected, at any guess. */
  cuts = [];
  /** The highest guess proved too low, and the lowest accepted. */
  refuted = -Infinity;
  accepted = Infinity;
  Y = 0;
  /** @type {"open" | "accepted" | "refuted"} */
  outcome = "open";
  ellipse = FIRST_ELLIPSE;
  /** @type {{before: Ellipse, half: HalfPlane}[]} */
  slices = [];

  /**
   * @param {number[][]} table
   * @param {number} factor The oracle may overlook a cut that keeps at most Y / factor.
   * @param {number} Y
   */
  constructor(table, factor, Y) {
    this.table = table;
    this.factor = factor;
    this.guess(Y);
  }

  get X() {
    return oddsAt(this.ellipse.centre);
  }

  get values() {
    return rowAverages(this.table, this.X);
  }

  /** The vertex with a negative probability at the centre, or -1. */
  get negative() {
    return this.X.findIndex((x) => x < -TOLERANCE);
  }

  /** @param {number} Y */
  guess(Y) {
    Object.assign(this, { Y, outcome: "open", ellipse: FIRST_ELLIPSE, slices: [] });
  }

  /** @param {number} cut */
  objects(cut) {
    return this.values[cut] > this.Y + TOLERANCE;
  }

  /**
   * Each of the oracle's answers says whether it was allowed, and does nothing otherwise.
   * @param {number} cut
   */
  report(cut) {
    if (this.outcome !== "open" || !this.objects(cut)) return false;
    if (!this.cuts.includes(cut)) this.cuts.push(cut);
    return this.#slice(halfPlane(this.table[cut], this.Y));
  }

  reportNegative() {
    if (this.outcome !== "open" || this.negative < 0) return false;
    return this.#slice(
      halfPlane(
        this.X.map((_, f) => -Number(f === this.negative)),
        0,
      ),
    );
  }

  accept() {
    const tooLarge = Math.max(...this.values) > this.Y / this.factor + TOLERANCE;
    if (this.outcome !== "open" || this.negative >= 0 || tooLarge) return false;
    this.outcome = "accepted";
    this.accepted = Math.min(this.accepted, this.Y);
    return true;
  }

  /** Answers as an oracle that overlooks all it may, and otherwise reports the best cut. */
  step() {
    const best = this.values.indexOf(Math.max(...this.values));
    return this.accept() || this.reportNegative() || this.report(best);
  }

  /** @param {HalfPlane} half */
  #slice(half) {
    const smaller = slice(this.ellipse, half);
    this.slices.push({ before: this.ellipse, half });
    if (smaller) this.ellipse = smaller;
    else {
      this.outcome = "refuted";
      this.refuted = Math.max(this.refuted, this.Y);
    }
    return true;
  }
}
