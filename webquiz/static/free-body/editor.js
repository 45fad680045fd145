// The free-body editor: joins each sketch on the page to its picture, its buttons, its list and the answer form.

import { bindDrawing } from "../drawing.js";
import { run, useKeyboard } from "./commands.js";
import { useList } from "./list.js";
import { focusSelected, picture } from "./picture.js";
import { usePointer } from "./pointer.js";
import { Sketch } from "./sketch.js";

const START = "Drag from a point, or on to one, to draw a force. Choose a point to add a couple.";

/** @param {Sketch} sketch */
function readout(sketch) {
  const { current, selected, news } = sketch;
  if (current) return sketch.words(current);
  return (
    news || (selected === null ? START : `Point ${selected}. Choose a direction on the ring, or use a button below.`)
  );
}

/** @param {HTMLElement} root */
function start(root) {
  const find = (selector = "") => /** @type {HTMLElement} */ (root.querySelector(selector));
  const sketch = new Sketch(JSON.parse(root.dataset.body ?? ""));
  const svg = picture(sketch);
  find(".canvas").replaceChildren(svg);
  usePointer(svg, sketch);
  useKeyboard(svg, sketch);
  useList(find(".arrow-list"), sketch);

  for (const button of root.querySelectorAll("button[data-command]")) {
    const command = button.getAttribute("data-command") ?? "";
    button.addEventListener("click", () => {
      run(sketch, command);
      if (button.closest("[hidden]")) focusSelected(svg, sketch);
    });
  }
  sketch.addEventListener("show", () => {
    const editing = typeof sketch.selected === "number";
    find(".readout").textContent = readout(sketch);
    find(".adding").hidden = editing;
    find(".editing").hidden = !editing;
    for (const turn of root.querySelectorAll(".turn"))
      turn.toggleAttribute("hidden", "sense" in Object(sketch.current));
    find('[data-command="undo"]').ariaDisabled = String(!sketch.history.length);
    if (!sketch.draft) find(".news").textContent = sketch.news;
  });

  const save = bindDrawing(root, (drawing) => sketch.load(drawing));
  sketch.addEventListener("edit", () => save(sketch.drawing));
  root.classList.add("ready");
}

for (const root of document.querySelectorAll(".free-body")) start(/** @type {HTMLElement} */ (root));
