// How far a curved segment bows. problems/drawn_parts/diagram/tracing.py guesses alike for the review.

import { BOWS } from "./sketch.js";

/** @typedef {{at: number, left: number, right: number, shape: string}} Plotted */

const BOW_OF_RISE = 0.2;
const LEAST_BOW = 0.05; // of the drawing's size

/**
 * How far the middle of a segment stands above its chord. Where the curve runs on through a neighbouring point, it is
 * the parabola through all three.
 * @param {Plotted[]} points
 * @param {number} index
 */
export function bow(points, index) {
  const [point, after] = points.slice(index);
  const way = BOWS[point.shape];
  if (!way) return 0;
  for (const first of [index - 1, index]) {
    if (first < 0 || first >= points.length - 2) continue;
    const [a, b, c] = points.slice(first);
    const turn = (b.left - a.right) / (b.at - a.at) - (c.left - b.right) / (c.at - b.at);
    if (a.shape === b.shape && b.left === b.right && Number.isFinite(turn) && turn * way > 0) {
      return ((turn / (c.at - a.at)) * (after.at - point.at) ** 2) / 4;
    }
  }
  return way * Math.max(BOW_OF_RISE * Math.abs(after.left - point.right), LEAST_BOW * (size(points) || 1));
}

/**
 * The greatest value, of either sign.
 * @param {Plotted[]} points
 */
export function size(points) {
  return Math.max(...points.flatMap(({ left, right }) => [Math.abs(left) || 0, Math.abs(right) || 0]));
}
