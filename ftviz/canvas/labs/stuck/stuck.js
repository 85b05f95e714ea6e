import { lab } from "../frame/lab.js";
import { excessPart } from "./excess.js";
import { movesPart } from "./moves.js";
import { potentialPart } from "./potential.js";
import { targetPart } from "./target.js";

export default lab([movesPart, targetPart, excessPart, potentialPart]);
