// Keeps what is typed or drawn in a practice problem across a reload. The page also works without it.

const STORE = "freebody practice";
const MAX_EDITS = 60; // over all problems, so that abandoned ones do not fill the browser's storage

/** @typedef {{problem: string, name: string, text: string, over: string}} Edit `over` is what the server had. */

/** @returns {Edit[]} */
function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORE) ?? "[]");
  } catch {
    return [];
  }
}

/** @param {Edit[]} edits */
function store(edits) {
  try {
    localStorage.setItem(STORE, JSON.stringify(edits.slice(-MAX_EDITS)));
  } catch {
    // The browser refuses storage. Any button still sends the answers to the server.
  }
}

/** @param {HTMLFormElement} form */
function keep(form) {
  const problem = form.dataset.problem ?? "";
  /** @type {Record<string, string>} */
  const sent = JSON.parse(form.dataset.sent ?? "{}");
  const box = (/** @type {string} */ name) =>
    /** @type {HTMLInputElement | RadioNodeList} */ (form.elements.namedItem(name));
  const onServer = (/** @type {string} */ name) => sent[name.slice("answer-".length)] ?? "";

  /** @param {string} name */
  function record(name) {
    const others = stored().filter((edit) => edit.problem !== problem || edit.name !== name);
    store([...others, { problem, name, text: box(name).value, over: onServer(name) }]);
  }

  // What was typed before this module had loaded is the newest of all.
  for (const input of form.querySelectorAll("input[data-unit]")) {
    if (input instanceof HTMLInputElement && input.value !== input.defaultValue) record(input.name);
  }
  // Once the server has other text, from this page or another device, that wins.
  for (const { name, text, over } of stored().filter((edit) => edit.problem === problem)) {
    const field = box(name);
    if (over !== onServer(name) || field.value === text) continue;
    field.value = text;
    if (field instanceof HTMLInputElement) field.dispatchEvent(new Event("restore"));
  }
  form.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.name.startsWith("answer-")) record(target.name);
  });
}

const form = document.querySelector("form.answers");
if (form instanceof HTMLFormElement) keep(form);

const latest = document.querySelector(".hints .working:last-child");
if (location.hash === "#latest-hint" && latest instanceof HTMLElement) {
  // So that a screen reader reads the new step.
  latest.tabIndex = -1;
  addEventListener("load", () => latest.focus({ preventScroll: true }));
}
