// Draws a sketch under its beam. The scale comes from the student's own values, so it says nothing of the key.

import { svgElement } from "../drawing.js";
import { bow, size } from "./curve.js";
import { printed, roundUp } from "./numbers.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {{point: Point, side: import("./sketch.js").Side, x: number, y: number}} Handle
 */

const HALF_HEIGHT = 100;
const [ABOVE, BELOW, LEFT, RIGHT] = [32, 30, 40, 26]; // margins
const FIRST_REACH = 50;

export class Plot {
  /**
   * @param {import("./sketch.js").Sketch} sketch
   * @param {SVGSVGElement} beam It is given the same sides as the plot, so that the two line up at any width.
   */
  constructor(sketch, beam) {
    const { x, y, width, height } = beam.viewBox.baseVal;
    const left = Math.min(x, -LEFT);
    const across = Math.max(x + width, sketch.axes.span + RIGHT) - left;
    beam.setAttribute("viewBox", `${left} ${y} ${across} ${height}`);
    beam.setAttribute("width", String(across));
    const viewBox = `${left} ${-HALF_HEIGHT - ABOVE} ${across} ${2 * HALF_HEIGHT + ABOVE + BELOW}`;
    this.svg = svgElement("svg", { class: "plot", viewBox, role: "img", "aria-label": "Your diagram so far" });
    this.sketch = sketch;
    /** The value at the edge of the plot. */
    this.reach = FIRST_REACH;
    /** @type {Handle[]} */
    this.handles = [];
    /** The marks on segments that have no shape yet. @type {Handle[]} */
    this.queries = [];
    this.ghost = svgElement("g", { class: "ghost" });
  }

  /** @param {number} at */
  x(at) {
    return (at / this.sketch.length) * this.sketch.axes.span;
  }

  /** @param {number} value A value that is not yet given waits on the axis. */
  y(value) {
    return ((-this.sketch.up * (value || 0)) / this.reach) * HALF_HEIGHT;
  }

  /**
   * The round value nearest a height on the plot.
   * @param {number} y
   */
  valueAt(y) {
    const step = roundUp(this.reach / 100);
    const share = Math.max(-1, Math.min(1, (-this.sketch.up * y) / HALF_HEIGHT));
    return Math.round((share * this.reach) / step) * step + 0;
  }

  /** @param {boolean} shrink Whether to close in on small values too, which would jar under the pointer. */
  fit(shrink) {
    const greatest = size(this.plotted());
    const reach = greatest ? roundUp(1.1 * greatest, [1, 2, 3, 4, 5, 6, 8]) : FIRST_REACH;
    if (shrink || (greatest && reach > this.reach)) this.reach = reach;
  }

  /** @param {Point} selected */
  draw(selected) {
    const { sketch } = this;
    const plotted = this.plotted();
    this.handles = sketch.points.flatMap((point) =>
      sketch.sides(point).map((side) => ({ point, side, x: this.x(point.at), y: this.y(sketch.value(point, side)) })),
    );
    this.queries = [];
    const band = { class: "band", x: this.x(selected.at) - 9, y: -HALF_HEIGHT, width: 18, height: 2 * HALF_HEIGHT };
    this.svg.replaceChildren(
      svgElement("rect", band),
      ...this.frame(),
      ...plotted.slice(1).flatMap((_, index) => this.segment(plotted, index)),
      svgElement("path", { class: "axis", d: `M-4 0H${sketch.axes.span + 4}` }),
      ...sketch.points.flatMap((point) => this.point(point, point === selected)),
      ...this.queries.flatMap(({ x, y }) => [
        svgElement("circle", { class: "query", cx: x, cy: y, r: 9 }),
        svgElement("text", { class: "query-mark", x, y: y + 4.5 }, "?"),
      ]),
      this.ghost,
    );
    this.spreadValues();
  }

  /** Moves a value that lies on the one before it to the other side of its point. */
  spreadValues() {
    /** @type {DOMRect | undefined} */
    let last;
    for (const label of /** @type {NodeListOf<SVGTextElement>} */ (this.svg.querySelectorAll(".value"))) {
      const box = label.getBBox();
      const collides = last && box.x < last.x + last.width + 4 && Math.abs(box.y - last.y) < box.height - 3;
      if (collides) label.setAttribute("dy", String(box.y < 0 ? 28 : -28));
      else last = box;
    }
  }

  plotted() {
    const { sketch } = this;
    return sketch.points.map((point) => ({
      ...point,
      left: sketch.value(point, "left"),
      right: sketch.value(point, "right"),
    }));
  }

  frame() {
    const { axes, up } = this.sketch;
    const sense = axes.quantity === "moment" ? `, sagging ${up > 0 ? "above" : "below"}` : "";
    const levels = [-1, -0.5, 0, 0.5, 1].map((share) => share * this.reach);
    const rules = [
      ...levels.map((value) => `M0 ${this.y(value)}H${axes.span}`),
      ...axes.stations.map(({ at }) => `M${this.x(at)} ${-HALF_HEIGHT}V${HALF_HEIGHT}`),
    ];
    return [
      svgElement("text", { x: axes.span / 2, y: -HALF_HEIGHT - 16 }, `${axes.title} (${axes.unit})${sense}`),
      svgElement("path", { class: "rule", d: rules.join("") }),
      ...levels.map((value) => svgElement("text", { class: "tick", x: -11, y: this.y(value) + 4 }, printed(value))),
      ...axes.stations.map(({ name, at }) => svgElement("text", { x: this.x(at), y: HALF_HEIGHT + 20 }, name)),
    ];
  }

  /**
   * @param {import("./curve.js").Plotted[]} plotted
   * @param {number} index
   */
  segment(plotted, index) {
    const [point, after] = plotted.slice(index);
    const [x0, y0, x1, y1] = [this.x(point.at), this.y(point.right), this.x(after.at), this.y(after.left)];
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    const line = `${x0} ${y0}Q${x} ${y + 2 * this.y(bow(plotted, index))} ${x1} ${y1}`;
    // Short of the next station, where the student may be about to click.
    const clear = Math.min(x1, this.x(this.sketch.axes.stations.find(({ at }) => at > point.at)?.at ?? 0)) - x0;
    if (!point.shape && !Number.isNaN(point.right) && clear > 30) {
      const place = { x: x0 + clear / 2, y: y0 + ((y1 - y0) * clear) / 2 / (x1 - x0) };
      this.queries.push({ point: this.sketch.points[index], side: "right", ...place });
    }
    if (!point.shape || Number.isNaN(point.right + after.left)) {
      return [svgElement("path", { class: "unsettled", d: `M${line}` })];
    }
    return [
      svgElement("path", { class: "area", d: `M${x0} 0L${line}V0Z` }),
      svgElement("path", { class: "curve", d: `M${line}` }),
    ];
  }

  /**
   * Its jump, its handles and their values.
   * @param {Point} point
   * @param {boolean} selected
   */
  point(point, selected) {
    const { sketch } = this;
    const handles = this.handles.filter((each) => each.point === point);
    const [{ x, y: from }, last] = handles;
    const jumps = last && last.y !== from;
    const marks = (jumps ? handles : handles.slice(0, 1)).flatMap(({ side, y }) => {
      const value = sketch.value(point, side);
      const kind = `handle${Number.isNaN(value) ? " empty" : ""}${selected ? " selected" : ""}`;
      const dot = svgElement("circle", { class: kind, cx: x, cy: y, r: selected ? 6 : 4.5 });
      if (!value || (side === "left" && sketch.carried(point))) return [dot];
      const lean = jumps || !last ? side : "middle";
      const place = { x: x + { left: -5, middle: 0, right: 5 }[lean], y: y + (y < 0 ? -9 : 19) };
      return [dot, svgElement("text", { class: `value ${lean}`, ...place }, printed(value))];
    });
    return [svgElement("path", { class: "curve", d: `M${x} ${from}V${last?.y ?? 0}` }), ...marks];
  }
}
