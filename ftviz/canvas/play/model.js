// What the server sends to a game. ftviz/play/feedback.py and score.py document the fields.

/**
 * @import { Chart, Drawing, Marks } from "../shared/model.js"
 * @typedef {{stars: number, filled: number, star_positions: number[], goal: string, summary: string, won: boolean}} Score
 */

/**
 * @typedef {object} Feedback
 * @property {Marks} marks
 * @property {[string, string][]} figures
 * @property {string} sentence
 * @property {Score | null} score
 * @property {string} hint
 * @property {{label: string, figure: string}[]} rows
 * @property {Chart | null} chart
 * @property {string} caption
 */

/**
 * @template Position
 * @typedef {object} Data
 * @property {string} key Changes with the game, the graph, k and the cut under attack.
 * @property {"cut" | "attack" | "mix"} game
 * @property {string} instructions
 * @property {number} k
 * @property {string} height A CSS length.
 * @property {{cuts: number, rounds: number}} limits
 * @property {Drawing} drawing
 * @property {Position} initial
 * @property {Position} position The one that `feedback` answers.
 * @property {boolean} solutionSeen
 * @property {Feedback | null} feedback
 * @property {{sides: string[], shares: number[]} | null} solver The solver's cuts, once it has some.
 */

/**
 * The part of a board that differs from game to game.
 * @typedef {object} Game
 * @property {HTMLElement} controls
 * @property {HTMLElement} [below] Goes under the graph.
 * @property {(vertex: number) => void} click
 * @property {() => Marks} marks The position as it looks until the feedback comes.
 * @property {() => void} solve
 * @property {() => void} [destroy]
 * @property {(feedback: Feedback | null) => void} show `feedback` is null while it is awaited.
 */

export {};
