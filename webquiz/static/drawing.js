// What the editors of drawn answers share.

/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes False or null leaves one out. */
/** @typedef {Node | string} Child A string is always text. */

/**
 * @template {Element} E
 * @param {E} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === null || value === undefined) continue;
    node.setAttribute(name, value === true ? "" : String(value));
  }
  node.append(...children);
  return node;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svgElement(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * Where the pointer is, in the coordinates of the view box.
 * @param {SVGSVGElement} svg
 * @param {MouseEvent} event
 */
export function pointerPosition(svg, event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return { x, y };
}

/**
 * Joins an editor to the hidden input under `root`, which the page saves and submits.
 * @param {Element} root
 * @param {(drawing: unknown) => void} show Called now, and when the page restores other work. No drawing is null.
 * @returns {(drawing: object | null) => void} Saves a drawing, or with null clears it.
 */
export function bindDrawing(root, show) {
  const input = /** @type {HTMLInputElement} */ (root.querySelector('input[type="hidden"]'));
  const restore = () => show(parsed(input.value));
  input.addEventListener("restore", restore);
  restore();
  return (drawing) => {
    const text = drawing ? JSON.stringify(drawing) : "";
    if (text === input.value) return;
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  };
}

/** @param {string} text */
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
