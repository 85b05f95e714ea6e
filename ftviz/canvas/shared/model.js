// The JSON form of ftviz/walkthrough/model.py, which documents the fields.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {"side_a"|"side_b"|"good"|"bad"|"heavy"|"super_heavy"|"accent"|"muted"} Tone
 */

/**
 * @typedef {object} Drawing
 * @property {string} key
 * @property {string[]} names
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} tails
 * @property {number[]} heads
 * @property {number[] | null} [weights]
 * @property {string} [note]
 * @property {number[] | null} [ranks]
 */

/**
 * @typedef {object} Marks
 * @property {string} [side]
 * @property {number[]} [failed]
 * @property {number[]} [critical]
 * @property {number[]} [heavy]
 * @property {number[]} [super_heavy]
 * @property {number[]} [moved]
 * @property {number[]} [lifted]
 * @property {number[]} [differs]
 * @property {number[]} [selected]
 * @property {number[] | null} [edge_shares]
 * @property {string} [edge_shares_label]
 * @property {number[] | null} [vertex_shares]
 * @property {string} [vertex_shares_label]
 */

/**
 * @typedef {object} Display The JSON form of ftviz/walkthrough/display.py.
 * @property {"force" | "sides"} layout
 * @property {boolean} after
 * @property {"all" | "crossing" | "non_crossing" | "lost"} edges
 * @property {"equal" | "degree" | "loss"} size
 * @property {boolean | null} edge_labels
 * @property {string | null} isolated
 * @property {number[] | null} region
 * @property {[string, string, number, number][]} side_positions
 */

/**
 * @typedef {object} Series
 * @property {"bars"|"line"|"stairs"|"points"|"ticks"|"rays"|"outline"|"rule"} shape
 * @property {string} label
 * @property {number[]} x
 * @property {number[]} y
 * @property {Tone} tone
 * @property {boolean} dashed
 * @property {string[]} [names]
 */

/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {Series[]} series
 * @property {string} x_label
 * @property {string} y_label
 * @property {string[] | null} categories
 * @property {boolean} square
 * @property {{text: string, tone: Tone | null}[][]} [table]
 * @property {boolean} [featured]
 * @property {{x: Axis, y: Axis, band: number}} axes From ftviz/walkthrough/axes.py.
 */

/**
 * @typedef {{low: number, high: number, integer: boolean}} Axis
 * @typedef {{chart: number, cursor: number | null}} Picture
 * @typedef {{question: string, allowed: number[], replies: string[], options: string[]}} Prediction
 * @typedef {{cut: number, removed: number, left: number}} Figures
 * @typedef {{label: string, tone: Tone}} Kind
 * @typedef {{text: string, indent: number}} Line
 * @typedef {{probability: number, marks: Marks, figures: Figures}} MixedCut
 */

/**
 * @typedef {object} Scene
 * @property {string} kind
 * @property {number} line
 * @property {string} narration
 * @property {Marks} marks
 * @property {Figures | null} figures
 * @property {[string, string][]} variables
 * @property {Picture[]} pictures
 * @property {Prediction | null} prediction
 */

/**
 * @typedef {object} Answer
 * @property {string} sentence
 * @property {[string, string][]} figures
 * @property {boolean} optimal
 * @property {string[]} notes
 * @property {MixedCut[]} cuts
 */

/**
 * @typedef {object} WholeGraph
 * @property {string[] | null} names
 * @property {Record<string, string>} csv_names
 * @property {string} tails
 * @property {string} heads
 * @property {string | null} weights
 * @property {string} side
 * @property {string | null} chances
 * @property {string | null} drawn_vertices
 * @property {string | null} drawn_edges
 */

/**
 * @typedef {object} Proof
 * @property {string} heading
 * @property {string} kind
 * @property {string[]} steps
 * @property {number[][]} sets
 * @property {number[]} probabilities
 */

/**
 * @typedef {object} Analysis
 * @property {number} k
 * @property {WholeGraph} graph
 * @property {{rank: number, tied: boolean, vertices: number[], left: number}[]} failures
 * @property {string} ties
 * @property {number[] | null} critical
 * @property {Chart} losses
 * @property {{sentence: string, side: string, failed: number[]} | null} comparison
 * @property {Proof} proof
 */

/**
 * @typedef {object} Walkthrough
 * @property {string} key
 * @property {string} title
 * @property {string} subtitle
 * @property {Drawing} drawing
 * @property {Answer} answer
 * @property {Analysis} analysis
 * @property {"answer" | "steps"} opens_on
 * @property {Line[]} pseudocode
 * @property {Record<string, Kind>} kinds
 * @property {Scene[]} scenes
 * @property {Chart[]} charts
 */

export {};
