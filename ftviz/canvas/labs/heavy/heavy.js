import { lab } from "../frame/lab.js";
import { lightPart, sizePart } from "./network.js";
import { shallowPart } from "./shallow.js";

export default lab([sizePart, lightPart, shallowPart]);
