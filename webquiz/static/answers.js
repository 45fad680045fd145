// Adds to the answer form, which also works without it: the echo, and text that survives leaving the page.

const PAUSE_MS = 200;
const form = document.querySelector("form.answers");

function echo(input) {
  const line = document.getElementById(`reading-${input.dataset.part}`);
  let timer;

  async function update() {
    const typed = input.value;
    let reading = { text: "", readable: true };
    try {
      const query = new URLSearchParams({ part: input.dataset.part, typed });
      const response = await fetch(`${form.dataset.reading}?${query}`, { redirect: "error" });
      if (response.ok) reading = await response.json();
    } catch {
      // Offline or signed out: no echo is better than an old one.
    }
    if (typed !== input.value) return;
    line.textContent = reading.text;
    line.classList.toggle("unreadable", !reading.readable);
    if (reading.readable) input.setAttribute("aria-invalid", "false");
  }

  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE_MS);
  });
}

function keepInTab() {
  const fields = [...form.elements].filter((field) => field.name.startsWith("answer-"));
  const typed = () => [...new FormData(form)].filter(([name, text]) => name.startsWith("answer-") && text);
  const save = () => sessionStorage.setItem(form.dataset.draft, JSON.stringify(Object.fromEntries(typed())));

  // Text that the server sent back is newer than the draft.
  if (typed().length === 0) {
    const draft = JSON.parse(sessionStorage.getItem(form.dataset.draft)) ?? {};
    for (const field of fields.filter((field) => field.name in draft)) {
      if (field.type === "radio") field.checked = field.value === draft[field.name];
      else field.value = draft[field.name];
      field.dispatchEvent(new Event("input"));
    }
  }
  save();
  form.addEventListener("input", save);
}

form.querySelectorAll("input[data-part]").forEach(echo);
keepInTab();
