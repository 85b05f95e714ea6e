// Entry module: where 0.878 comes from.

import { lab } from "../frame/lab.js";
import { randomLine, worstAngle } from "./one-edge.js";
import { wholeGraph } from "./whole-graph.js";

export default lab([randomLine, worstAngle, wholeGraph]);
