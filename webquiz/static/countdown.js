// Shows the time left. The server alone decides when it is up.

const WARNINGS = [1, 5]; // minutes
const SHOWN_FOR = 24 * 3600; // seconds

/**
 * @param {HTMLElement} status
 * @param {import("./autosave.js").Autosave} autosave
 */
export function countDown(status, autosave) {
  const [timer, warning, timeUp] = [".timer", ".warning", ".time-up"].map(
    (name) => /** @type {HTMLElement} */ (status.querySelector(name)),
  );
  const parts = document.querySelector(".parts");
  let shownDeadline = autosave.state.deadline;

  function tick() {
    const { deadline, finished } = autosave.state;
    if (finished) return;
    const left = deadline ? Math.max(0, Math.ceil((deadline - autosave.now()) / 1000)) : Infinity;
    timer.hidden = left > SHOWN_FOR;
    timer.classList.toggle("short", left <= 300);
    say(timer, `${digits(left)} left`);
    const soonest = WARNINGS.find((minutes) => left <= minutes * 60);
    say(warning, left && soonest ? `Less than ${soonest} ${soonest === 1 ? "minute" : "minutes"} left.` : "");
    say(timeUp, left ? "" : "Time is up. Your saved answers are being handed in.");
    parts?.toggleAttribute("inert", !left);
    if (!left) autosave.soon(autosave.outbox.all().length ? 1000 : 10000);
    if (deadline !== shownDeadline) {
      shownDeadline = deadline;
      const options = /** @type {const} */ ({ dateStyle: "medium", timeStyle: "short", timeZone: status.dataset.zone });
      say(
        status.querySelector(".ends"),
        deadline ? `Now ends ${new Date(deadline).toLocaleString("en-GB", options)} (${status.dataset.zone})` : "",
      );
    }
  }
  tick();
  setInterval(tick, 500);
}

/**
 * Leaves unchanged text alone, or a screen reader would repeat it.
 * @param {Element | null} element
 * @param {string} text
 */
export function say(element, text) {
  if (element && element.textContent !== text) element.textContent = text;
}

/** @param {number} seconds */
function digits(seconds) {
  const pair = (/** @type {number} */ number) => String(Math.floor(number)).padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  return `${hours ? `${hours}:` : ""}${pair((seconds % 3600) / 60)}:${pair(seconds % 60)}`;
}
