// Joins an attempt's page to the autosave and the countdown. The page also works without it.

import { Autosave } from "./autosave.js";
import { countDown, say } from "./countdown.js";
import { Outbox } from "./outbox.js";

const KEPT = "Your answers are kept on this device";
const FAULTS = {
  offline: `Not saved: there is no connection. ${KEPT}, and will be sent when it is back.`,
  failed: `Not saved: the server is busy or full. ${KEPT}, and will be sent again.`,
  refused: `Not saved: you may have been signed out. ${KEPT}. Reload this page.`,
};

const status = /** @type {HTMLElement} */ (document.querySelector(".status"));
const saveState = /** @type {HTMLElement} */ (status.querySelector(".save-state"));
const form = /** @type {HTMLFormElement | null} */ (document.querySelector("form.answers"));
const position = Number(status.dataset.position);
const outbox = new Outbox(status.dataset.outbox ?? "");
const autosave = new Autosave(status.dataset, outbox, report);
const wasFinished = autosave.state.finished;
/** When the text now in each part's box was typed. */
const edited = Object.fromEntries(Object.entries(autosave.state.drafts).map(([part, draft]) => [part, draft.edited]));
let leaving = false;

/** @param {string} part */
function field(part) {
  return /** @type {HTMLInputElement | RadioNodeList | null} */ (form?.elements.namedItem(`answer-${part}`) ?? null);
}

/**
 * Half of a surrogate pair is not text, and the server would refuse the whole save.
 * @param {string} part
 */
function textOf(part) {
  return (field(part)?.value ?? "").replace(/\p{Surrogate}/gu, "\ufffd");
}

/**
 * @param {string} words
 * @param {string} [tone]
 */
function show(words, tone = "") {
  say(saveState, words);
  saveState.className = `save-state ${tone}`;
}

/** @param {string} part */
function record(part) {
  edited[part] = Math.max(autosave.now(), edited[part] + 1);
  outbox.put({ position, part, text: textOf(part), edited: edited[part] });
  if (!saveState.classList.contains("failed")) show("Saving…");
  autosave.soon();
}

/**
 * Takes text from another tab or an earlier visit, if it is newer than what is in the box.
 * @param {string} part
 * @param {{text: string, edited: number}} draft
 */
function restore(part, draft) {
  const box = field(part);
  if (!box || draft.edited <= edited[part]) return;
  edited[part] = draft.edited;
  if (box.value === draft.text) return;
  box.value = draft.text;
  if (box instanceof HTMLInputElement) box.dispatchEvent(new Event("restore"));
}

/**
 * @param {import("./autosave.js").Outcome} outcome
 * @param {boolean} sent
 */
function report(outcome, sent) {
  const waiting = outbox.all().length > 0;
  if (outcome !== "saved") {
    show(waiting ? FAULTS[outcome] : "The server cannot be reached. All that you have typed is saved.", "failed");
  } else if (autosave.state.finished && (sent || !wasFinished)) {
    // The summary shows no key, so that the student can still be given more time. A question shows what came too late.
    if (!leaving) location.assign(sent ? location.pathname : (status.dataset.summary ?? ""));
  } else {
    for (const [part, draft] of Object.entries(autosave.state.drafts)) {
      restore(part, draft);
      // The server has less than it confirmed, as after a restore from a backup.
      if (!waiting && field(part) && draft.edited < edited[part] && draft.text !== textOf(part)) record(part);
    }
    if (outbox.all().length) show("Saving…");
    else if (sent || saveState.textContent) show("Saved", "saved");
  }
}

/**
 * Saves before the page is left. With no connection it stays, since the next page would not load.
 * @param {Event} event
 * @param {() => void} onward
 */
async function saveThen(event, onward) {
  event.preventDefault();
  leaving = true;
  if (outbox.all().length && (await autosave.flush()) === "offline") leaving = false;
  else onward();
}

form?.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && target.name.startsWith("answer-")) record(target.name.slice(7));
});
document.addEventListener("submit", (event) => {
  const sent = /** @type {HTMLFormElement} */ (event.target);
  const { onward } = sent.dataset;
  const unsent = sent.elements.namedItem("unsent");
  if (unsent instanceof HTMLInputElement) unsent.value = JSON.stringify({ edits: outbox.all() });
  if (onward) saveThen(event, () => location.assign(onward));
  else if (!leaving && outbox.all().length)
    saveThen(event, () => setTimeout(() => sent.requestSubmit(event.submitter)));
});
document.addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a");
  const plain = !(event.ctrlKey || event.metaKey || event.shiftKey);
  if (link && !link.hash && plain && outbox.all().length) saveThen(event, () => location.assign(link.href));
});
document.addEventListener("visibilitychange", () => {
  if (document.hidden && outbox.all().length) autosave.send(outbox.all());
});

if (!wasFinished) {
  for (const name of ["focus", "online"]) addEventListener(name, () => autosave.soon(0));
  if (autosave.state.deadline) autosave.soon(20000);
  countDown(status, autosave);
}
for (const [part, draft] of Object.entries(autosave.state.drafts)) {
  // Typed before this module had loaded.
  const box = field(part);
  if (box && box.value !== draft.text && (box instanceof RadioNodeList || box.value !== box.defaultValue)) record(part);
}
for (const edit of outbox.all().filter((edit) => edit.position === position)) restore(edit.part, edit);
if (outbox.all().length) autosave.flush();
