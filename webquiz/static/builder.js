// Does the builder's buttons without a page load. The server still draws the page; only the parts named in a
// button's `data-redraws` are replaced, so that typing elsewhere is never disturbed.

import { fetchPage, showPreviews } from "./previews.js";

const PAUSE_MS = 250;

const form = /** @type {HTMLFormElement} */ (document.getElementById("builder"));
let unsaved = form.hasAttribute("data-unsaved");
let leaving = false;
let queue = Promise.resolve();
const timers = { found: 0, advice: 0 };

function typed() {
  return String(new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)])));
}

/**
 * @param {string} action
 * @param {string[]} regions
 * @returns {Promise<void>}
 */
async function redraw(action, regions) {
  const sent = typed();
  const body = new URLSearchParams(`${sent}&${new URLSearchParams({ action })}`);
  // `form.action` would be the buttons of that name.
  const page = await fetchPage(form.getAttribute("action") ?? "", "builder", { method: "POST", body });
  // The answer lacks what was typed while it was on its way. Nothing is stored, so asking again is safe.
  if (typed() !== sent) return redraw(action, regions);
  const focused = document.activeElement;
  for (const id of [...regions, "total", "advice"]) {
    const [old, fresh] = [document.getElementById(id), page.getElementById(id)];
    if (!old || !fresh || (!regions.includes(id) && old.innerHTML === fresh.innerHTML)) continue;
    const [heldFocus, top] = [old.contains(focused), old.scrollTop];
    old.replaceChildren(...fresh.childNodes);
    old.scrollTop = /^(check|browse)/.test(action) ? 0 : top; // new results start at their top
    if (heldFocus) (successor(action, focused?.id ?? "") ?? old).focus({ preventScroll: true });
  }
}

/**
 * What should have the focus now that the element `id` is replaced. A moved row takes it along.
 * @param {string} action
 * @param {string} id
 */
function successor(action, id) {
  const [verb, index] = action.split(":");
  const step = { up: -1, down: 1 }[verb];
  if (verb === "remove") return null;
  const element = document.getElementById(step ? `${verb}-${Number(index) + step}` : id);
  return element?.matches(":disabled") ? null : element;
}

/**
 * Requests go one at a time, since each posts what the last one drew.
 * @param {() => Promise<void>} request
 */
function inTurn(request) {
  queue = queue.then(request).catch(() => {
    const notice = Object.assign(document.createElement("p"), { className: "notice fault" });
    notice.textContent =
      "The server did not answer, or your sign-in has ended. What you typed is still here: " +
      "check your connection, or sign in again in another tab, and try again.";
    document.getElementById("advice")?.replaceChildren(notice);
    notice.scrollIntoView({ block: "nearest" });
  });
}

form.addEventListener("submit", (event) => {
  const button = /** @type {HTMLButtonElement} */ (event.submitter);
  const regions = button.dataset.redraws?.split(" ");
  if (!regions) {
    // A double click would save twice, and be told that the title is taken.
    if (leaving) event.preventDefault();
    leaving = true;
    setTimeout(() => {
      leaving = false;
    }, 3000);
    return;
  }
  event.preventDefault();
  const [verb] = button.value.split(":");
  unsaved ||= verb !== "check" && verb !== "browse";
  inTurn(async () => {
    // A row's button names a place, which may hold another row by now.
    if (button.isConnected || !["up", "down", "remove"].includes(verb)) await redraw(button.value, regions);
  });
});

form.addEventListener("input", (event) => {
  const region = /** @type {HTMLElement} */ (event.target).id === "q" ? "found" : "advice";
  unsaved ||= region !== "found";
  clearTimeout(timers[region]);
  timers[region] = setTimeout(() => inTurn(() => redraw("check", region === "found" ? [region] : [])), PAUSE_MS);
});

addEventListener("beforeunload", (event) => {
  if (unsaved && !leaving) event.preventDefault();
});

showPreviews(form);
