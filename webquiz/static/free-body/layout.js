// Where arrows and letters lie. It follows the server's pictures, so that a review looks like what was drawn.

import { distance, gap, tidy, toward } from "./directions.js";

/**
 * @typedef {import("./directions.js").Spot} Spot
 * @typedef {import("./sketch.js").Body} Body
 * @typedef {import("./sketch.js").Place} Place
 * @typedef {{points: Spot[], note?: Spot}} Stroke From tail to tip, with a spot for the angle of a force.
 */

export const REACH = 50; // from a point to the far end of its arrow
const CLEAR = 5;
const CROWDED = 12; // degrees, within which one arrow would hide another
const SHIFT = 9;
const MARGIN = 72;
const LEAST_WIDTH = 280;

/** @type {(point: [number, number]) => Spot} */
export const spot = ([x, y]) => ({ x, y: -y });

/** @type {(body: Body, name: string) => Spot} */
export const spotOf = (body, name) => spot(body.places.find((place) => place.name === name)?.at ?? [0, 0]);

/** @param {Body} body */
export function viewBox(body) {
  const spots = [...body.ring, ...body.places.map((place) => place.at)].map(spot);
  const [xs, ys] = [spots.map(({ x }) => x), spots.map(({ y }) => y)];
  const width = Math.max(LEAST_WIDTH, Math.max(...xs) - Math.min(...xs) + 2 * MARGIN);
  const height = Math.max(...ys) - Math.min(...ys) + 2 * MARGIN + 16;
  return { x: (Math.min(...xs) + Math.max(...xs) - width) / 2, y: Math.min(...ys) - MARGIN - 8, width, height };
}

/**
 * A stroke for each arrow, and a spot for each point's letter.
 * @param {Body} body
 * @param {import("./sketch.js").Arrow[]} arrows
 */
export function layOut(body, arrows) {
  /** @type {Stroke[]} */
  const strokes = [];
  const letters = body.places.map((place) => {
    const [at, taken] = [spot(place.at), [...place.edges]];
    const inner = toward(middle(body), body.guides.length ? 270 : 90, 2);
    let radius = 23;
    arrows.forEach((arrow, index) => {
      if (arrow.at !== place.name) return;
      if ("sense" in arrow) {
        const sweep = arrow.sense === "clockwise" ? -10 : 10;
        strokes[index] = { points: Array.from({ length: 27 }, (_, i) => toward(at, 90 + (i - 13) * sweep, radius)) };
        radius += 9;
        taken.push(60, 120);
        return;
      }
      const side = tidy(arrow.angle + (arrow.tip ? 180 : 0));
      const shift = SHIFT * taken.filter((each) => gap(each, side) < CROWDED).length;
      const away = toward(middle(body), 240, 2);
      const start = furthest([toward(at, side + 90, shift), toward(at, side - 90, shift)], away);
      const points = [toward(start, side, CLEAR), toward(start, side, REACH)];
      strokes[index] = { points: arrow.tip ? points.reverse() : points, note: toward(start, side, REACH + 14) };
      taken.push(side);
    });
    return furthest(
      widestGaps(taken).map((angle) => toward(at, angle, 17)),
      inner,
    );
  });
  return { strokes, letters };
}

/** @type {(stroke: Stroke, from: Spot) => number} */
export function distanceTo({ points }, from) {
  const distances = points.slice(1).map((end, index) => {
    const start = points[index];
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const share = Math.max(0, Math.min(1, ((from.x - start.x) * dx + (from.y - start.y) * dy) / (dx * dx + dy * dy)));
    return distance(from, { x: start.x + share * dx, y: start.y + share * dy });
  });
  return Math.min(...distances);
}

/** @param {Body} body */
function middle({ places }) {
  const mean = (axis = 0) => places.reduce((sum, place) => sum + place.at[axis], 0) / places.length;
  return spot([mean(0), mean(1)]);
}

/** @type {(spots: Spot[], from: Spot) => Spot} */
const furthest = (spots, from) =>
  spots.reduce((best, each) => (distance(each, from) > distance(best, from) ? each : best));

/** @param {number[]} taken The middle of each of the widest gaps between these directions. */
function widestGaps(taken) {
  const angles = taken.length ? taken.toSorted((one, other) => one - other) : [45];
  const widths = angles.map((angle, index) => Math.round((angles[index + 1] ?? angles[0] + 360) - angle));
  return angles.flatMap((angle, index) => (widths[index] === Math.max(...widths) ? [angle + widths[index] / 2] : []));
}
