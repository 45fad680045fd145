// Directions are degrees anticlockwise from the right, as on the server.

/** @typedef {import("./sketch.js").Body} Body */
/** @typedef {{x: number, y: number}} Spot A point of the picture, where y is down. */

const QUARTERS = ["to the right", "up", "to the left", "down"];
const STEP = 5;
const MAGNET = 4;

/** @param {number} angle */
export function tidy(angle) {
  return (((Math.round(angle * 10) % 3600) + 3600) % 3600) / 10;
}

/** @type {(one: number, other: number) => number} */
export const gap = (one, other) => Math.abs(tidy(other - one + 180) - 180);

/** @type {(from: Spot, to: Spot) => number} */
export const bearing = (from, to) => tidy((Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI);

/** @type {(one: Spot, other: Spot) => number} */
export const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

/** @type {(from: Spot, angle: number, length: number) => Spot} */
export function toward(from, angle, length) {
  const radians = (angle * Math.PI) / 180;
  return { x: from.x + length * Math.cos(radians), y: from.y - length * Math.sin(radians) };
}

/** @param {number} angle The acute angle that it makes with the horizontal. */
export function slope(angle) {
  return tidy(90 - Math.abs(gap(angle, 0) - 90));
}

/** @param {Body} body Both ways along the axes and the body's guides, in order. */
export function mainDirections(body) {
  const lines = [0, 90, ...body.guides.map((guide) => guide.angle)];
  return lines.flatMap((angle) => [angle, tidy(angle + 180)]).sort((one, other) => one - other);
}

/** @type {(body: Body, angle: number) => number} */
export function snapped(body, angle) {
  const [nearest] = mainDirections(body).sort((one, other) => gap(one, angle) - gap(other, angle));
  return gap(nearest, angle) <= MAGNET ? nearest : tidy(Math.round(angle / STEP) * STEP);
}

/**
 * The next direction round from `angle`.
 * @param {Body} body
 * @param {number} angle
 * @param {number} way 1 is anticlockwise.
 * @param {boolean} [far] Stops only at the main directions.
 */
export function turned(body, angle, way, far = false) {
  const steps = far ? [] : Array.from({ length: 360 / STEP }, (_, index) => index * STEP);
  const turns = [...mainDirections(body), ...steps].map((stop) => tidy(way * (stop - angle)) || 360);
  return tidy(angle + way * Math.min(...turns));
}

/** @type {(body: Body, angle: number) => string} */
export function inWords(body, angle) {
  if (angle % 90 === 0) return QUARTERS[angle / 90];
  const way = `${angle < 180 ? "up" : "down"} and ${angle > 90 && angle < 270 ? "left" : "right"}`;
  const guide = body.guides.find((each) => each.angle === tidy(angle % 180));
  return `${way}, ${slope(angle)}° to the horizontal${guide ? `, ${guide.name}` : ""}`;
}
