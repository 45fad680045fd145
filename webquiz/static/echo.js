// Says under each box how its text will be read.

const PAUSE_MS = 300;

/** @param {HTMLInputElement} input */
function echo(input) {
  const line = /** @type {HTMLElement} */ (input.parentElement?.querySelector(".reading"));
  const url = input.closest(".parts")?.getAttribute("data-reading");
  let timer = 0;

  async function update() {
    const typed = input.value;
    let reading = { text: "", readable: true };
    try {
      const response = await fetch(`${url}?${new URLSearchParams({ unit: input.dataset.unit ?? "", typed })}`);
      if (response.ok) reading = await response.json();
    } catch {
      // Offline: no echo is better than an old one.
    }
    if (typed !== input.value) return;
    line.textContent = reading.text;
    line.classList.toggle("unreadable", !reading.readable);
    if (reading.readable) input.setAttribute("aria-invalid", "false");
  }

  input.addEventListener("restore", update);
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE_MS);
  });
  if (input.value !== input.defaultValue) update();
}

for (const input of document.querySelectorAll("input[data-unit]")) echo(/** @type {HTMLInputElement} */ (input));
