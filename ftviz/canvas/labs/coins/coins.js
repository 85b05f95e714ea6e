import { lab } from "../frame/lab.js";
import { everyCutPart } from "./every-cut.js";
import { tossPart } from "./toss.js";

export default lab([tossPart, everyCutPart]);
