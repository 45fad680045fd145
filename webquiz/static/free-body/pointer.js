// Mouse, pen and touch. Anything that a drag does can also be done by taps.

import { pointerPosition } from "../drawing.js";
import { bearing, distance, snapped, tidy } from "./directions.js";
import { distanceTo, layOut, REACH, spotOf } from "./layout.js";
import { focusSelected } from "./picture.js";

/**
 * @typedef {import("./directions.js").Spot} Spot
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {{id: number, start: Spot, target: Sketch["selected"], dragged: boolean}} Press
 */

const ON_POINT = 13;
const ON_ARROW = 11;
const NEAR_POINT = 26;
const SLOP = 8; // a finger moves this far in a tap
const MISSED = "Start or end an arrow on a lettered point.";

/** @type {(svg: SVGSVGElement, sketch: Sketch) => void} */
export function usePointer(svg, sketch) {
  /** @type {Press | null} */
  let press = null;

  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    const start = pointerPosition(svg, event);
    press = { id: event.pointerId, start, target: hit(sketch, start), dragged: false };
    svg.setPointerCapture(event.pointerId);
  });
  // The browser would move the focus, and with it the selection, before the press is understood.
  svg.addEventListener("mousedown", (event) => event.preventDefault());
  svg.addEventListener("pointermove", (event) => {
    if (event.pointerId !== press?.id) return;
    const now = pointerPosition(svg, event);
    press.dragged ||= distance(press.start, now) > SLOP;
    if (press.dragged) sketch.drag(dragged(sketch, press, now));
  });
  svg.addEventListener("pointerup", (event) => {
    if (event.pointerId !== press?.id) return;
    const { draft } = sketch;
    if (!press.dragged) tap(sketch, press);
    else if (!draft) sketch.select(press.target, press.target === null ? MISSED : "");
    else if (draft.index < sketch.arrows.length) sketch.change(draft.index, draft.arrow);
    else sketch.add(draft.arrow);
    press = null;
    if (event.pointerType === "mouse") focusSelected(svg, sketch);
  });
  svg.addEventListener("pointercancel", () => {
    press = null;
    sketch.drag(null);
  });
}

/** @type {(sketch: Sketch, at: Spot, within: number) => string | null} */
function pointNear({ body }, at, within) {
  const distances = body.places.map(({ name }) => distance(spotOf(body, name), at));
  const least = Math.min(...distances);
  return least <= within ? body.places[distances.indexOf(least)].name : null;
}

/** @type {(sketch: Sketch, at: Spot) => Sketch["selected"]} */
function hit(sketch, at) {
  const distances = layOut(sketch.body, sketch.arrows).strokes.map((stroke) => distanceTo(stroke, at));
  const least = Math.min(...distances);
  const arrow = least <= ON_ARROW ? distances.indexOf(least) : null;
  return pointNear(sketch, at, ON_POINT) ?? arrow ?? pointNear(sketch, at, NEAR_POINT);
}

/** @type {(sketch: Sketch, press: Press) => void} */
function tap(sketch, { start, target }) {
  const { body, selected } = sketch;
  if (typeof selected === "string" && typeof target !== "number" && !pointNear(sketch, start, ON_POINT)) {
    const centre = spotOf(body, selected);
    if (Math.abs(distance(centre, start) - REACH) < (target ? ON_ARROW : NEAR_POINT)) {
      sketch.add({ at: selected, angle: snapped(body, bearing(centre, start)) });
      return;
    }
  }
  sketch.select(target);
}

/** @type {(sketch: Sketch, press: Press, now: Spot) => Sketch["draft"]} */
function dragged(sketch, { start, target }, now) {
  const { body, arrows } = sketch;
  if (typeof target === "number") {
    const arrow = arrows[target];
    if (!arrow) return null;
    if ("sense" in arrow)
      return { index: target, arrow: { ...arrow, at: pointNear(sketch, now, Infinity) ?? arrow.at } };
    const centre = spotOf(body, arrow.at);
    // An arrow that is dragged straight to its own point was meant as a second one, drawn inward.
    if (distance(centre, now) <= ON_POINT) return inward(sketch, start, arrow.at);
    const angle = snapped(body, tidy(bearing(centre, now) + (arrow.tip ? 180 : 0)));
    return { index: target, arrow: { ...arrow, angle } };
  }
  if (target === null) {
    const at = pointNear(sketch, now, NEAR_POINT);
    return at ? inward(sketch, start, at) : null;
  }
  const centre = spotOf(body, target);
  // Points lie so close that an arrow drawn on to one may start beside its neighbour.
  const landed = distance(centre, start) > ON_POINT && pointNear(sketch, now, ON_POINT);
  if (landed) return inward(sketch, start, landed);
  if (distance(centre, now) <= ON_POINT) return null;
  return { index: arrows.length, arrow: { at: target, angle: snapped(body, bearing(centre, now)) } };
}

/** @type {(sketch: Sketch, start: Spot, at: string) => Sketch["draft"]} */
function inward({ body, arrows }, start, at) {
  return { index: arrows.length, arrow: { at, angle: snapped(body, bearing(start, spotOf(body, at))), tip: true } };
}
