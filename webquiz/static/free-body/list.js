// The plain form: the same drawing, as a row of labelled native controls for each arrow.

import { element } from "../drawing.js";
import { inWords, mainDirections, tidy } from "./directions.js";
import { SENSES } from "./sketch.js";

/** @typedef {import("./sketch.js").Sketch} Sketch */
/** @typedef {import("./sketch.js").Arrow} Arrow */
/** @typedef {{node: HTMLFieldSetElement, kind: string, show: (arrow: Arrow) => void}} Row */

const ANGLE = /^[-+]?(\d{1,3}(\.\d*)?|\.\d+)$/;

/** @type {(arrow: Arrow) => string} */
const kindOf = (arrow) => ("angle" in arrow ? "Force" : "Couple");

/** @type {(label: string, control: HTMLElement, kind: string) => HTMLElement} */
const field = (label, control, kind) => element("label", { class: kind }, element("span", {}, label), control);

/** @type {(options: [string, string][]) => HTMLSelectElement} */
const select = (options) =>
  element("select", {}, ...options.map(([value, text]) => element("option", { value }, text)));

/** @type {(root: HTMLElement, sketch: Sketch) => void} */
export function useList(root, sketch) {
  const holder = element("div");
  /** @type {Row[]} */
  const rows = [];
  const at = sketch.body.places[0].name;
  const [addForce, addCouple] = [
    { at, angle: 90 },
    { at, sense: SENSES[0] },
  ].map((arrow) => {
    const button = element("button", { type: "button", class: "button" }, `Add a ${kindOf(arrow).toLowerCase()}`);
    button.addEventListener("click", () => {
      sketch.add({ ...arrow });
      if (sketch.current) rows.at(-1)?.node.querySelector("select")?.focus();
    });
    return button;
  });
  root.append(holder, element("div", { class: "actions" }, addForce, addCouple));
  root.addEventListener("keydown", (event) => {
    // It would submit the whole answer.
    if (event.key === "Enter" && event.target instanceof HTMLElement && event.target.matches("input, select"))
      event.preventDefault();
  });

  sketch.addEventListener("show", () => {
    for (const gone of rows.splice(sketch.arrows.length)) gone.node.remove();
    sketch.arrows.forEach((arrow, index) => {
      if (rows[index]?.kind !== kindOf(arrow)) {
        const made = row(sketch, index, kindOf(arrow), addForce);
        if (rows[index]) rows[index].node.replaceWith(made.node);
        else holder.append(made.node);
        rows[index] = made;
      }
      rows[index].node.classList.toggle("selected", index === sketch.selected);
      rows[index].show(arrow);
    });
  });
}

/** @type {(sketch: Sketch, index: number, kind: string, afterDelete: HTMLElement) => Row} */
function row(sketch, index, kind, afterDelete) {
  const point = select(sketch.body.places.map(({ name, where }) => [name, where ? `${name}, ${where}` : name]));
  point.addEventListener("change", () => sketch.change(index, { at: point.value }));
  const remove = element("button", { type: "button", class: "link" }, "Delete");
  remove.addEventListener("click", () => {
    sketch.remove(index);
    afterDelete.focus();
  });
  const legend = element("legend");
  const { fields, show } = (kind === "Force" ? direction : sense)(sketch, index);
  const node = element("fieldset", {}, legend, field("Point", point, "at"), ...fields, remove);
  node.addEventListener("focusin", () => sketch.selected !== index && sketch.select(index));
  return {
    node,
    kind,
    show(arrow) {
      const number = sketch.arrows.slice(0, index + 1).filter((each) => kindOf(each) === kind).length;
      legend.textContent = `${kind} ${number}`;
      remove.ariaLabel = `Delete ${kind.toLowerCase()} ${number}`;
      point.value = arrow.at;
      show(Object(arrow));
    },
  };
}

/** @type {(sketch: Sketch, index: number) => {fields: HTMLElement[], show: (couple: {sense: string}) => void}} */
function sense(sketch, index) {
  const choice = select(SENSES.map((word) => [word, word]));
  choice.addEventListener("change", () => sketch.change(index, { sense: choice.value }));
  return {
    fields: [field("Sense", choice, "way")],
    show(couple) {
      choice.value = couple.sense;
    },
  };
}

/** @type {(sketch: Sketch, index: number) => {fields: HTMLElement[], show: (force: {angle: number}) => void}} */
function direction(sketch, index) {
  const { body } = sketch;
  const main = mainDirections(body);
  const choice = select(main.map((angle) => [String(angle), inWords(body, angle)]));
  const other = choice.appendChild(element("option", { value: "" }));
  const box = element("input", { type: "text", inputmode: "decimal", maxlength: 12, autocomplete: "off" });
  const fault = element("p", { class: "reading unreadable", role: "alert" });
  let shown = 0;

  /** @param {string} words */
  function complain(words) {
    fault.textContent = words;
    box.ariaInvalid = String(Boolean(words));
  }

  function typed() {
    const text = box.value.trim().replace("−", "-").replace(",", ".").replace(/\s*°$/, "");
    return ANGLE.test(text) && Math.abs(Number(text)) <= 360 ? tidy(Number(text)) : null;
  }

  choice.addEventListener("change", () => choice.value && sketch.change(index, { angle: Number(choice.value) }));
  box.addEventListener("input", () => {
    const angle = typed();
    if (angle === null) return;
    complain("");
    sketch.change(index, { angle });
  });
  box.addEventListener("change", () => {
    complain(typed() === null ? `Give a number from −360 to 360. The angle is still ${shown}°.` : "");
    if (typed() !== null) box.value = String(shown);
  });
  return {
    fields: [field("Direction", choice, "way"), field("Angle, anticlockwise from the right (°)", box, "angle"), fault],
    show({ angle }) {
      // What is being typed is left alone, as is a faulty entry until the angle changes.
      if (angle !== typed() && (angle !== shown || !(box.value || box.matches(":focus")))) {
        box.value = String(angle);
        complain("");
      }
      shown = angle;
      other.hidden = other.disabled = main.includes(angle);
      other.textContent = other.hidden ? "another angle" : inWords(body, angle);
      choice.value = other.hidden ? String(angle) : "";
    },
  };
}
