// Draws the sketch. Its nodes are kept and updated, so that the focus stays where it is.

import { svgElement } from "../drawing.js";
import { bearing, mainDirections, slope, toward } from "./directions.js";
import { layOut, REACH, spot, spotOf, viewBox } from "./layout.js";

/** @typedef {import("./directions.js").Spot} Spot */
/** @typedef {import("./sketch.js").Sketch} Sketch */

const ZOOM = 1.4; // where the column is wide enough
const HEAD = 11;

/** @type {(spots: Spot[]) => string} */
const listed = (spots) => spots.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** @param {Sketch} sketch */
export function picture(sketch) {
  const { body } = sketch;
  const { x, y, width, height } = viewBox(body);
  const [compass, arrows] = [dial(body), svgElement("g")];
  const letters = body.places.map(({ name }) => svgElement("text", { class: "letter" }, name));
  const points = body.places.map(({ name, at, where }) => {
    const { x: cx, y: cy } = spot(at);
    const label = `Add a force at ${name}${where && `, ${where}`}`;
    return svgElement(
      "g",
      { class: "point", role: "button", tabindex: 0, "aria-label": label, "data-point": name },
      svgElement("circle", { class: "halo", cx, cy, r: 13 }),
      svgElement("circle", { cx, cy, r: 4.5 }),
    );
  });
  const svg = svgElement(
    "svg",
    {
      viewBox: `${x} ${y} ${width} ${height}`,
      width: Math.round(width * ZOOM),
      role: "group",
      "aria-label": body.description,
    },
    svgElement("polygon", { class: "outline", points: listed(body.ring.map(spot)) }),
    compass,
    ...points,
    arrows,
    svgElement("g", { "aria-hidden": "true" }, ...letters),
  );

  sketch.addEventListener("show", () => {
    const { shown, current, selected } = sketch;
    const layout = layOut(body, shown);
    while (arrows.children.length > shown.length) arrows.lastElementChild?.remove();
    shown.forEach((arrow, index) => {
      const node = arrows.children[index] ?? arrows.appendChild(svgElement("g", { tabindex: 0, "data-arrow": index }));
      node.setAttribute("class", arrow === current ? "arrow selected" : "arrow");
      describe(node, sketch, arrow);
      node.replaceChildren(...ink(layout.strokes[index], "angle" in arrow ? slope(arrow.angle) : 0));
    });
    body.places.forEach(({ name }, index) => {
      points[index].classList.toggle("selected", name === selected && !current);
      letters[index].setAttribute("x", layout.letters[index].x.toFixed(1));
      letters[index].setAttribute("y", layout.letters[index].y.toFixed(1));
    });
    const centre = current ? "angle" in current && current.at : typeof selected === "string" && selected;
    compass.setAttribute("visibility", centre ? "visible" : "hidden");
    if (centre) compass.setAttribute("transform", `translate(${listed([spotOf(body, centre)])})`);
  });
  return svg;
}

/**
 * Puts the keyboard on what is selected.
 * @param {SVGSVGElement} svg
 * @param {Sketch} sketch
 */
export function focusSelected(svg, { selected, body }) {
  const place = body.places.findIndex(({ name }) => name === selected);
  const node =
    typeof selected === "number" ? svg.querySelectorAll(".arrow")[selected] : svg.querySelectorAll(".point")[place];
  if (node instanceof SVGElement) node.focus({ preventScroll: true });
}

/** @param {import("./sketch.js").Body} body A ring with a tick each 15°, and a spoke for each main direction. */
function dial(body) {
  const centre = { x: 0, y: 0 };
  /** @type {(angle: number, from: number, to: number, kind: string) => SVGElement} */
  const ray = (angle, from, to, kind) =>
    svgElement("polyline", { class: kind, points: listed([toward(centre, angle, from), toward(centre, angle, to)]) });
  return svgElement(
    "g",
    { class: "dial", "aria-hidden": "true" },
    svgElement("circle", { r: REACH }),
    ...Array.from({ length: 24 }, (_, index) => ray(15 * index, REACH - 4, REACH, "tick")),
    ...mainDirections(body).map((angle) => ray(angle, 13, REACH + 8, "spoke")),
  );
}

/**
 * A force is a slider of its angle, and a couple is a button that reverses it.
 * @type {(node: Element, sketch: Sketch, arrow: import("./sketch.js").Arrow) => void}
 */
function describe(node, sketch, arrow) {
  const words = sketch.words(arrow);
  const range = {
    "aria-valuemin": 0,
    "aria-valuemax": 360,
    "aria-valuenow": Object(arrow).angle,
    "aria-valuetext": words,
  };
  node.setAttribute("role", "angle" in arrow ? "slider" : "button");
  node.setAttribute("aria-label", "angle" in arrow ? `Force at ${arrow.at}` : `${words}. Reverse it`);
  for (const [name, value] of Object.entries(range)) {
    if ("angle" in arrow) node.setAttribute(name, String(value));
    else node.removeAttribute(name);
  }
}

/** @type {(stroke: import("./layout.js").Stroke, angle: number) => SVGElement[]} */
function ink({ points, note }, angle) {
  const tip = points[points.length - 1];
  // A curved arrow's head lies along a chord as long as itself.
  const shaft = points.slice(0, Math.max(1, points.length - 3));
  const back = bearing(tip, shaft[shaft.length - 1]);
  const head = [tip, toward(tip, back + 22, HEAD), toward(tip, back - 22, HEAD)];
  return [
    svgElement("polyline", { class: "halo", points: listed(points) }),
    svgElement("polyline", { points: listed([...shaft, toward(tip, back, HEAD - 2)]) }),
    svgElement("polygon", { points: listed(head) }),
    ...(note && angle % 90 ? [svgElement("text", { x: note.x.toFixed(1), y: note.y.toFixed(1) }, `${angle}°`)] : []),
  ];
}
