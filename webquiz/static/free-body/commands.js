// What the buttons and the keys do to the selected point or arrow.

import { turned } from "./directions.js";
import { focusSelected } from "./picture.js";

/** @typedef {import("./sketch.js").Sketch} Sketch */

/** @type {Record<string, string>} */
const POINT_KEYS = { enter: "force", " ": "force", f: "force", c: "anticlockwise" };
/** @type {Record<string, string>} */
const ARROW_KEYS = {
  arrowleft: "turn-anticlockwise",
  arrowup: "turn-anticlockwise",
  arrowright: "turn-clockwise",
  arrowdown: "turn-clockwise",
  r: "reverse",
  " ": "reverse",
  enter: "reverse",
  delete: "delete",
  backspace: "delete",
  escape: "done",
};

/**
 * @param {Sketch} sketch
 * @param {string} command
 * @param {boolean} [far] A turn goes on to the next main direction.
 */
export function run(sketch, command, far = false) {
  const { current, body } = sketch;
  const selected = sketch.selected ?? (body.places.length === 1 ? body.places[0].name : null);
  if (command === "undo") sketch.undo();
  else if (command === "clear") sketch.clear();
  else if (selected === null) sketch.select(null, "Choose a lettered point first.");
  else if (typeof selected === "string")
    sketch.add(command === "force" ? { at: selected, angle: 90 } : { at: selected, sense: command });
  else if (command === "delete") sketch.remove(selected);
  else if (command === "done") sketch.select(current?.at ?? null);
  else if (command === "reverse" || !current || "sense" in current) sketch.reverse(selected);
  else sketch.change(selected, { angle: turned(body, current.angle, command === "turn-clockwise" ? -1 : 1, far) });
}

/** @type {(svg: SVGSVGElement, sketch: Sketch) => void} */
export function useKeyboard(svg, sketch) {
  /** @param {Event} event */
  function follow({ target }) {
    const { point, arrow } = /** @type {SVGElement} */ (target).dataset;
    const focused = point ?? (arrow ? Number(arrow) : null);
    if (focused !== sketch.selected) sketch.select(focused);
  }

  // A focus listener on the picture itself would make it a tab stop.
  svg.parentElement?.addEventListener("focusin", follow);
  svg.addEventListener("keydown", (event) => {
    follow(event);
    const key = event.key.toLowerCase();
    const keys = typeof sketch.selected === "number" ? ARROW_KEYS : POINT_KEYS;
    const command = event.ctrlKey || event.metaKey ? key === "z" && "undo" : !event.altKey && keys[key];
    if (!command) return;
    event.preventDefault();
    const at = sketch.current?.at ?? sketch.selected;
    run(sketch, command, event.shiftKey);
    if (sketch.selected === null) sketch.select(at, sketch.news);
    focusSelected(svg, sketch);
  });
}
