// The editor of a shear or moment diagram: the plot, a button for each place, and the chosen point's controls.

import { bindDrawing, element } from "../drawing.js";
import { PointFields } from "./fields.js";
import { Plot } from "./plot.js";
import { followPointer } from "./pointer.js";
import { Sketch } from "./sketch.js";

/** @typedef {import("./sketch.js").Point} Point */

const HELP =
  "Place a point wherever the diagram jumps, changes shape or peaks: pick a letter, or tap the plot. Type its value," +
  " with a second one if it jumps, and choose the shape that follows. At an end, give the value just inside the beam.";

export class Editor {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.sketch = new Sketch(JSON.parse(root.dataset.axes ?? ""));
    this.plot = new Plot(this.sketch, /** @type {SVGSVGElement} */ (root.querySelector("svg")));
    this.selected = this.sketch.points[0];
    /** Whether every point's controls are shown at once. */
    this.plain = false;
    /** @type {Map<Point, PointFields>} */
    this.fields = new Map();
    /** Earlier drawings, for undoing. @type {(object | null)[]} */
    this.history = [];
    /** What made the last edit. @type {Element | null} */
    this.editing = null;

    this.places = element("div", { class: "places", role: "group", "aria-label": "Key points" });
    this.list = element("div", { class: "points" });
    this.next = button("", "button small next", () => this.open(this.onward() ?? 0));
    this.progress = element("p", { class: "progress", role: "status" });
    this.undo = button("Undo", "link", () => this.history.length && this.replace(this.history.pop()));
    const clear = button("Clear", "link", () => this.edit(null, () => this.load(null)));
    const plain = element("input", { type: "checkbox" });
    plain.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
    plain.addEventListener("change", () => {
      this.plain = root.classList.toggle("plain", plain.checked);
      this.show();
    });
    const picture = /** @type {HTMLElement} */ (root.querySelector(".diagram-picture"));
    picture.append(this.plot.svg);
    picture.before(element("p", { class: "hint" }, HELP));
    picture.after(
      element("div", { class: "tools" }, element("label", { class: "check" }, plain, "Plain form"), this.undo, clear),
      this.places,
      element("div", { class: "panel" }, this.list, this.next),
      this.progress,
    );
    followPointer(this);
    this.save = bindDrawing(root, (drawing) => {
      this.history = [];
      this.load(drawing);
      this.show();
    });
  }

  /**
   * Makes a change and saves it. A run of changes from one box or one drag is undone together.
   * @param {Element | null} source
   * @param {() => void} change
   */
  edit(source, change) {
    const before = this.sketch.drawing();
    change();
    const changed = JSON.stringify(before) !== JSON.stringify(this.sketch.drawing());
    if (changed && (!source || source !== this.editing)) this.history.push(before);
    if (changed) this.editing = source;
    this.root.classList.add("edited");
    this.save(this.sketch.drawing());
    this.show();
  }

  newStep() {
    this.editing = null;
  }

  /**
   * @param {Point} point
   * @param {import("./fields.js").Field} [field] The control to focus.
   */
  select(point, field) {
    this.selected = point;
    this.show();
    if (field) this.fields.get(point)?.focus(field);
  }

  /** @param {Point} point */
  remove(point) {
    const before = this.sketch.before(point) ?? point;
    this.edit(null, () => this.sketch.remove(point));
    this.select(before, "shape");
  }

  /**
   * Goes to the point at a place, and makes one if there is none.
   * @param {number} at
   * @param {import("./fields.js").Field} field
   */
  open(at, field = "left") {
    this.edit(null, () => {
      this.selected = this.sketch.pointAt(at) ?? this.selected;
    });
    this.select(this.selected, field);
  }

  /** Adds a point half way to the next place, for the student to move. */
  addPoint() {
    const { at } = this.selected;
    const other = this.onward() ?? this.allPlaces().at(-2) ?? 0;
    this.open(Number(((at + other) / 2).toPrecision(4)), "x");
  }

  /** Every station and every point, from left to right. */
  allPlaces() {
    const { axes, points } = this.sketch;
    return [...new Set([...axes.stations, ...points].map(({ at }) => at))].sort((one, other) => one - other);
  }

  onward() {
    return this.allPlaces().find((at) => at > this.selected.at);
  }

  /** @param {unknown} drawing */
  load(drawing) {
    const { at } = this.selected;
    this.sketch.load(drawing);
    this.selected = this.sketch.points.findLast((point) => drawing && point.at <= at) ?? this.sketch.points[0];
    this.plot.fit(true);
  }

  /** @param {object | null | undefined} drawing */
  replace(drawing) {
    this.newStep();
    this.load(drawing);
    this.save(this.sketch.drawing());
    this.show();
  }

  show() {
    const { sketch } = this;
    if (!sketch.points.includes(this.selected)) this.selected = sketch.points[0];
    this.plot.draw(this.selected);
    this.showPlaces();
    this.showFields();
    const onward = this.onward();
    this.next.hidden = this.plain || onward === undefined;
    this.next.textContent = `Next: ${sketch.place(onward ?? 0)}`;
    this.undo.setAttribute("aria-disabled", String(!this.history.length));
    const unfinished = sketch.unfinished();
    const words = unfinished || "Every point has a value, and every segment a shape.";
    if (this.progress.textContent !== words) this.progress.textContent = words;
  }

  showPlaces() {
    const { sketch } = this;
    const buttons = this.allPlaces().map((at) => {
      const [place, placed] = [sketch.place(at), sketch.points.some((point) => point.at === at)];
      const each = button(place, placed ? "placed" : "", () => this.open(at));
      each.setAttribute("aria-label", `${placed ? "Go to the point" : "Add a point"} at ${place}`);
      each.setAttribute("aria-current", String(at === this.selected.at));
      return each;
    });
    this.places.replaceChildren(
      ...buttons,
      button("Other point", "other", () => this.addPoint()),
    );
  }

  /** Keeps the controls that are there already, so that typing never loses the focus. */
  showFields() {
    const { points } = this.sketch;
    for (const [point, fields] of this.fields) {
      if (points.includes(point)) continue;
      this.fields.delete(point);
      fields.element.remove();
    }
    const all = points.map((point) => this.fields.get(point) ?? new PointFields(this, point));
    for (const fields of all) {
      this.fields.set(fields.point, fields);
      fields.element.hidden = !this.plain && fields.point !== this.selected;
      fields.update();
    }
    const elements = all.map((fields) => fields.element);
    if (elements.every((each, index) => each === this.list.children[index])) return;
    const held = elements.findIndex((each) => each.contains(document.activeElement));
    if (held < 0) return this.list.replaceChildren(...elements);
    elements[held].before(...elements.slice(0, held));
    elements[held].after(...elements.slice(held + 1));
  }
}

/**
 * @param {string} words
 * @param {string} kind
 * @param {() => void} action
 */
function button(words, kind, action) {
  const made = element("button", { type: "button", class: kind }, words);
  made.addEventListener("click", action);
  return made;
}

for (const root of document.querySelectorAll(".diagram")) new Editor(/** @type {HTMLElement} */ (root));
