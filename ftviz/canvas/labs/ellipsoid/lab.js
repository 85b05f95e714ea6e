// Entry module: the ellipsoid method on the dual LP of a triangle.

import { ALPHA } from "../angles/rounding.js";
import { lab } from "../frame/lab.js";
import { planeOfOdds } from "./feasible.js";
import { oracle } from "./oracle.js";

export default lab([planeOfOdds, (game) => oracle(game, 1), (game) => oracle(game, ALPHA)]);
