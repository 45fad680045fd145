// The labelled controls of one key point. The plain form is these, for every point at once.

import { element, svgElement } from "../drawing.js";
import { BOWS, MAX_TYPED } from "./sketch.js";

/** @typedef {"x" | "left" | "right" | "shape"} Field */

/** @type {Record<string, string>} */
const GLYPHS = { constant: "M3 10H29", straight: "M3 17L29 3" };

export class PointFields {
  /**
   * @param {import("./editor.js").Editor} editor
   * @param {import("./sketch.js").Point} point
   */
  constructor(editor, point) {
    const { sketch } = editor;
    const { unit, lengthUnit } = sketch.axes;
    const sides = sketch.sides(point);
    const inside = sides.length > 1;
    this.editor = editor;
    this.point = point;
    this.legend = element("legend");
    /** @type {Map<"x" | "left" | "right", HTMLInputElement>} */
    this.boxes = new Map();
    const values = sides.map((side) => this.box(side, `Just ${side} (${unit})`));
    const remove = element("button", { type: "button", class: "link remove" }, "Remove this point");
    remove.addEventListener("click", () => editor.remove(point));

    const shapes = Object.keys(BOWS);
    this.buttons = new Map(shapes.map((shape) => [shape, this.shapeButton(shape)]));
    const options = shapes.map((shape) => element("option", { value: shape }, shapeName(shape)));
    this.select = element("select", {}, element("option", { value: "" }, "Not chosen"), ...options);
    this.select.addEventListener("change", () => this.choose(this.select.value));
    this.stretches = [element("legend"), element("span")];
    const shaping = [
      element("fieldset", { class: "shapes" }, this.stretches[0], ...this.buttons.values()),
      element("label", { class: "shape-list" }, this.stretches[1], this.select),
    ];
    this.element = element(
      "fieldset",
      { class: "point" },
      this.legend,
      element("div", { class: "boxes" }, ...(inside ? [this.box("x", `From A (${lengthUnit})`)] : []), ...values),
      ...(sketch.after(point) ? shaping : []),
      ...(inside ? [remove] : []),
    );
    this.element.addEventListener("focusin", () => editor.selected === point || editor.select(point));
    this.element.addEventListener("keydown", (event) => this.onEnter(event));
  }

  update() {
    const { point } = this;
    const { sketch } = this.editor;
    this.legend.textContent = `Point at ${sketch.place(point.at)}`;
    for (const [field, box] of this.boxes) {
      box.readOnly = field === "left" && sketch.carried(point);
      const text = box.readOnly ? sketch.typed(point, "left") : point[field];
      if (box.value !== text) box.value = text;
      if (field !== "x" && this.boxes.size > 1) box.placeholder = sketch.typed(point, field) && "no jump";
    }
    const onward = sketch.place(sketch.after(point)?.at ?? point.at);
    for (const words of this.stretches) words.textContent = `Shape from ${sketch.place(point.at)} to ${onward}`;
    for (const [shape, button] of this.buttons) button.setAttribute("aria-pressed", String(shape === point.shape));
    this.select.value = point.shape;
  }

  /** @param {Field} field A value that is carried from the left passes the focus on. */
  focus(field) {
    const box = field === "shape" ? undefined : (this.boxes.get(field) ?? this.boxes.get("right"));
    const editable = box?.readOnly ? (this.boxes.get("right") ?? box) : box;
    const chooser = this.editor.plain ? this.select : this.buttons.get(this.point.shape || "constant");
    (editable ?? chooser)?.focus();
    editable?.select();
  }

  /**
   * @param {"x" | "left" | "right"} field
   * @param {string} label
   */
  box(field, label) {
    const { editor, point } = this;
    const typing = { autocapitalize: "none", autocorrect: "off", spellcheck: "false", enterkeyhint: "next" };
    const box = element("input", { type: "text", maxlength: MAX_TYPED, ...typing });
    box.addEventListener("input", () =>
      editor.edit(box, () => {
        if (field === "x") editor.sketch.move(point, box.value);
        else point[field] = box.value;
        editor.plot.fit(true);
      }),
    );
    this.boxes.set(field, box);
    return element("label", {}, element("span", {}, label), box);
  }

  /** @param {string} shape */
  shapeButton(shape) {
    const bow = this.editor.sketch.up * BOWS[shape];
    const d = bow ? `M3 ${10 + 6 * bow}Q16 ${10 - 19 * bow} 29 ${10 + 6 * bow}` : GLYPHS[shape];
    const glyph = svgElement("svg", { viewBox: "0 0 32 20", "aria-hidden": "true" }, svgElement("path", { d }));
    const [name, how] = shapeName(shape).split(", ");
    const words = how ? [name, element("small", {}, how)] : [name];
    const button = element("button", { type: "button", "aria-label": shapeName(shape) }, glyph, ...words);
    button.addEventListener("click", () => this.choose(shape));
    return button;
  }

  /** @param {string} shape */
  choose(shape) {
    this.editor.edit(null, () => {
      this.point.shape = shape;
    });
  }

  /**
   * Enter moves on, and never submits the page's form.
   * @param {KeyboardEvent} event
   */
  onEnter(event) {
    if (event.key !== "Enter" || event.target instanceof HTMLButtonElement) return;
    event.preventDefault();
    if (event.target === this.boxes.get("x")) this.focus("left");
    else if (event.target === this.boxes.get("left")) this.boxes.has("right") && this.focus("right");
    else this.focus("shape");
  }
}

/** @param {string} shape */
function shapeName(shape) {
  return BOWS[shape] ? `Curved, ${shape.replace("-", " ")}` : shape[0].toUpperCase() + shape.slice(1);
}
