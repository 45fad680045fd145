// Placing and dragging points on the plot, by mouse, pen or touch.

import { pointerPosition, svgElement } from "../drawing.js";
import { printed, roundUp } from "./numbers.js";

/**
 * @typedef {import("./editor.js").Editor} Editor
 * @typedef {import("./plot.js").Handle} Handle
 * @typedef {{x: number, y: number}} Place
 */

// In the units of the plot, which are near to pixels.
const [MOUSE_REACH, FINGER_REACH] = [10, 18];
const STEADY = 5; // a shorter move is a tap, and leaves a typed value as it is

/** @param {Editor} editor */
export function followPointer(editor) {
  const { plot, sketch } = editor;
  const { svg } = plot;
  /** @type {{from: Place, handle?: Handle, across?: boolean, upright?: boolean} | null} */
  let press = null;

  svg.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    const from = pointerPosition(svg, event);
    press = { from, handle: nearest(plot.handles, from, reach(event)) };
    svg.setPointerCapture(event.pointerId);
    editor.newStep();
  });
  // A finger on a point drags it. Anywhere else it scrolls the page.
  svg.addEventListener("touchstart", (event) => press?.handle && event.preventDefault(), { passive: false });
  // Pressing would otherwise take the focus from the box that a click gives it to.
  svg.addEventListener("mousedown", (event) => event.preventDefault());

  svg.addEventListener("pointermove", (event) => {
    const to = pointerPosition(svg, event);
    if (!press) return hover(event, to);
    press.across ||= Math.abs(to.x - press.from.x) > reach(event);
    press.upright ||= Math.abs(to.y - press.from.y) > STEADY;
    const { handle, across, upright } = press;
    if (!handle || !(across || upright)) return;
    editor.edit(svg, () => {
      const { point, side } = handle;
      const [before, after, at] = [sketch.before(point), sketch.after(point), placeAt(to.x, reach(event))];
      const [owner, box] = sketch.source(point, side);
      if (upright) owner[box] = printed(plot.valueAt(to.y));
      if (across && before && after && before.at < at && at < after.at) sketch.move(point, String(at));
      editor.selected = point;
    });
  });

  svg.addEventListener("pointerup", (event) => {
    if (!press) return;
    const { from, handle, across, upright } = press;
    press = null;
    plot.ghost.replaceChildren();
    if (!across && !upright) tap(event, from, handle);
    plot.fit(false);
    editor.show();
  });
  svg.addEventListener("pointercancel", () => {
    press = null;
  });
  svg.addEventListener("pointerleave", () => plot.ghost.replaceChildren());

  /**
   * @param {PointerEvent} event
   * @param {Place} place
   * @param {Handle} [handle]
   */
  function tap(event, place, handle) {
    const query = nearest(plot.queries, place, reach(event));
    // Focus on a box would bring up a phone's keyboard, over the plot.
    const typing = event.pointerType === "mouse";
    if (!handle && query) return editor.select(query.point, "shape");
    if (handle && sketch.typed(handle.point, handle.side)) {
      return editor.select(handle.point, typing ? handle.side : undefined);
    }
    const point = handle?.point ?? sketch.pointAt(placeAt(place.x, reach(event)));
    if (!point) return;
    // The first value is the one on the left. Another on the same line makes the jump. None is overwritten.
    const sides = sketch.sides(point);
    const side = sketch.typed(point, "left") ? sides[sides.length - 1] : sides[0];
    editor.edit(svg, () => {
      const [owner, box] = sides[1] && side === "right" ? [point, side] : sketch.source(point, side);
      owner[box] ||= printed(handle ? 0 : plot.valueAt(place.y));
    });
    editor.select(point, typing ? side : undefined);
  }

  /**
   * Shows where a click would put a point.
   * @param {PointerEvent} event
   * @param {Place} place
   */
  function hover(event, place) {
    const over = nearest([...plot.handles, ...plot.queries], place, reach(event));
    const spot = { cx: plot.x(placeAt(place.x, reach(event))), cy: plot.y(plot.valueAt(place.y)), r: 4.5 };
    svg.classList.toggle("over", Boolean(over));
    plot.ghost.replaceChildren(...(over ? [] : [svgElement("circle", spot)]));
  }

  /**
   * A point or a station if one is near, or else a round distance.
   * @param {number} x
   * @param {number} within
   */
  function placeAt(x, within) {
    const dragged = press?.handle?.point;
    const marks = [...sketch.axes.stations, ...sketch.points.filter((point) => point !== dragged)];
    const spots = marks.map(({ at }) => ({ at, x: plot.x(at), y: 0 }));
    const step = roundUp(sketch.length / 150);
    const free = Number((Math.round(x / plot.x(step)) * step).toPrecision(6));
    return nearest(spots, { x, y: 0 }, within)?.at ?? Math.max(0, Math.min(sketch.length, free));
  }
}

/** @param {PointerEvent} event */
function reach(event) {
  return event.pointerType === "touch" ? FINGER_REACH : MOUSE_REACH;
}

/**
 * @template {Place} T
 * @param {T[]} spots
 * @param {Place} place
 * @param {number} within
 * @returns {T | undefined}
 */
function nearest(spots, place, within) {
  const distance = (/** @type {Place} */ { x, y }) => Math.hypot(x - place.x, y - place.y);
  return spots.filter((spot) => distance(spot) <= within).sort((one, other) => distance(one) - distance(other))[0];
}
