// What the server sends to a game. ftviz/play/table.py and score.py document the fields.

/**
 * @import { Chart, Drawing, Marks } from "../shared/model.js"
 * @typedef {{stars: number, filled: number, star_places: number[], goal: string, verdict: string, won: boolean}} Score
 */

/**
 * @typedef {object} Reply
 * @property {Marks} marks
 * @property {[string, string][]} figures
 * @property {string} sentence
 * @property {Score | null} score
 * @property {string} hint
 * @property {{label: string, figure: string}[]} options
 * @property {Chart | null} chart
 * @property {string} caption
 */

/**
 * @template Position
 * @typedef {object} Data
 * @property {string} key Changes with the game, the graph, k and the cut under attack.
 * @property {"cut" | "attack" | "mix"} game
 * @property {string} mission
 * @property {number} k
 * @property {string} height A CSS length.
 * @property {{cuts: number, rounds: number}} limits
 * @property {Drawing} drawing
 * @property {Position} opening
 * @property {Position} position The one that `reply` answers.
 * @property {boolean} peeked
 * @property {Reply | null} reply
 * @property {{sides: string[], shares: number[]} | null} solver The solver's cuts, once it has some.
 */

/**
 * The part of a board that differs from game to game.
 * @typedef {object} Game
 * @property {HTMLElement} controls
 * @property {HTMLElement} [below] Goes under the graph.
 * @property {(vertex: number) => void} click
 * @property {() => Marks} marks The position as it looks until the reply comes.
 * @property {() => void} solve
 * @property {() => void} [destroy]
 * @property {(reply: Reply | null) => void} show `reply` is null while it is awaited.
 */

export {};
