// The student's key points, as typed. docs/diagrams.md describes the JSON that they are saved as.

import { printed, readNumber } from "./numbers.js";

/**
 * @typedef {{name: string, at: number}} Station
 * @typedef {{quantity: string, title: string, unit: string, lengthUnit: string, valueUnits: Record<string, number>,
 *            lengthUnits: Record<string, number>, stations: Station[], span: number, maxPoints: number,
 *            tensionSide: boolean}} Axes
 * @typedef {"left" | "right"} Side
 * @typedef {{x: string, left: string, right: string, shape: string, at: number}} Point
 *   `shape` runs to the next point. `at` is the last position that could be read.
 */

/** Which way each shape bows from its chord, with positive values upward. @type {Record<string, number>} */
export const BOWS = { constant: 0, straight: 0, "slope-decreasing": 1, "slope-increasing": -1 };
export const MAX_TYPED = 60; // characters in a box, so that the longest drawing can still be saved

export class Sketch {
  /** @param {Axes} axes */
  constructor(axes) {
    this.axes = axes;
    this.length = axes.stations[axes.stations.length - 1].at;
    /** 1 if positive values are plotted upward. */
    this.up = axes.tensionSide && axes.quantity === "moment" ? -1 : 1;
    /** From left to right. The two ends are always there. @type {Point[]} */
    this.points = [];
    this.load(null);
  }

  /**
   * Takes as much of a saved drawing as makes sense.
   * @param {unknown} drawing
   */
  load(drawing) {
    const saved = Object(drawing).points;
    const ends = [0, this.length].map(blankPoint);
    this.points = [...ends];
    for (const each of Array.isArray(saved) ? saved.slice(0, this.axes.maxPoints).map(Object) : []) {
      const [x, left, right, shape] = [each.x, each.left, each.right, each.shape].map(asText);
      const at = this.position(x);
      const typed = { left, right, shape: Object.hasOwn(BOWS, shape) ? shape : "" };
      const end = ends.findIndex((point) => point.at === at);
      if (end < 0)
        this.points.splice(-1, 0, { ...typed, x, at: Number.isNaN(at) ? (this.points.at(-2)?.at ?? 0) : at });
      else
        Object.assign(
          ends.splice(end, 1)[0],
          typed,
          at ? { left: left || right, right: "" } : { left: "", right: right || left },
        );
    }
    this.sort();
  }

  /** Null while nothing has been drawn. */
  drawing() {
    const points = this.points.map((point) => {
      const [left, right] = [this.typed(point, "left"), point.right];
      const written = { x: point.x, left: this.before(point) && left, right, shape: this.after(point) && point.shape };
      return Object.fromEntries(Object.entries(written).filter(([name, text]) => text || name === "x"));
    });
    return points.length > 2 || points.some((point) => Object.keys(point).length > 1) ? { points } : null;
  }

  /** @param {Point} point */
  before(point) {
    return /** @type {Point | undefined} */ (this.points[this.points.indexOf(point) - 1]);
  }

  /** @param {Point} point */
  after(point) {
    return /** @type {Point | undefined} */ (this.points[this.points.indexOf(point) + 1]);
  }

  /**
   * The sides of a point that lie on the beam.
   * @param {Point} point
   * @returns {Side[]}
   */
  sides(point) {
    return this.before(point) ? (this.after(point) ? ["left", "right"] : ["left"]) : ["right"];
  }

  /**
   * Whether the value on its left is carried along a constant segment.
   * @param {Point} point
   */
  carried(point) {
    return this.before(point)?.shape === "constant";
  }

  /**
   * The box that a value comes from. A point with one value has it on both sides.
   * @param {Point} point
   * @param {Side} side
   * @returns {[Point, Side]}
   */
  source(point, side) {
    const before = this.before(point);
    if (!before || (side === "right" && point.right.trim())) return [point, "right"];
    if (this.carried(point)) return this.source(before, "right");
    return [point, !point.left.trim() && point.right.trim() ? "right" : "left"];
  }

  /**
   * @param {Point} point
   * @param {Side} side
   */
  typed(point, side) {
    const [owner, box] = this.source(point, side);
    return owner[box];
  }

  /**
   * NaN if it is blank or cannot be plotted.
   * @param {Point} point
   * @param {Side} side
   */
  value(point, side) {
    return readNumber(this.typed(point, side), this.axes.valueUnits);
  }

  /**
   * NaN unless it is on the beam.
   * @param {string} typed
   */
  position(typed) {
    const station = this.axes.stations.find(({ name }) => name === typed.trim().toUpperCase());
    const at = station?.at ?? Number(readNumber(typed, this.axes.lengthUnits).toPrecision(10));
    return at >= 0 && at <= this.length ? at : NaN;
  }

  /** @param {number} at */
  place(at) {
    return this.axes.stations.find((station) => station.at === at)?.name ?? `${printed(at)} ${this.axes.lengthUnit}`;
  }

  /**
   * The point at a place, made if there is none. Undefined if there are too many.
   * @param {number} at
   */
  pointAt(at) {
    if (!this.points.some((point) => point.at === at) && this.points.length < this.axes.maxPoints) {
      this.points.splice(-1, 0, blankPoint(at));
      this.sort();
    }
    return this.points.find((point) => point.at === at);
  }

  /**
   * @param {Point} point
   * @param {string} typed
   */
  move(point, typed) {
    point.x = typed;
    if (!Number.isNaN(this.position(typed))) point.at = this.position(typed);
    this.sort();
  }

  /** @param {Point} point */
  remove(point) {
    this.points = this.points.filter((each) => each !== point);
  }

  /** The first thing that is missing or cannot be plotted, or "". */
  unfinished() {
    for (const point of this.points) {
      const [here, after] = [this.place(point.at), this.after(point)];
      if (Number.isNaN(this.position(point.x)))
        return `Give a position from 0 to ${this.length} ${this.axes.lengthUnit}.`;
      if (after?.at === point.at) return `There are two points at ${here}. Move or remove one.`;
      for (const side of this.sides(point)) {
        const typed = this.typed(point, side).trim();
        if (!typed) return `Give the ${this.axes.quantity} at ${here}.`;
        if (Number.isNaN(this.value(point, side))) return `“${typed}” at ${here} cannot be plotted. Check it.`;
      }
      if (after && !point.shape) return `Choose the shape from ${here} to ${this.place(after.at)}.`;
    }
    return "";
  }

  sort() {
    const inside = this.points.slice(1, -1).sort((one, other) => one.at - other.at);
    this.points.splice(1, inside.length, ...inside);
  }
}

/** @param {number} at */
function blankPoint(at) {
  return { x: String(at), left: "", right: "", shape: "", at };
}

/** @param {unknown} saved */
function asText(saved) {
  return typeof saved === "string" || typeof saved === "number" ? String(saved).slice(0, MAX_TYPED) : "";
}
