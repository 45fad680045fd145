// Shows a problem from the bank in a dialog, over the builder.

/**
 * A page of this site that has the element `id`. An error page or the sign-in page does not.
 * @param {string | URL} url
 * @param {string} id
 * @param {RequestInit} [options]
 */
export async function fetchPage(url, id, options) {
  const response = await fetch(url, options);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!page.getElementById(id)) throw new Error(`${url} answered ${response.status}`);
  return page;
}

/** @param {HTMLFormElement} form */
export function showPreviews(form) {
  const dialog = /** @type {HTMLDialogElement} */ (document.querySelector(".previewing"));
  const holder = /** @type {HTMLElement} */ (dialog.lastElementChild);
  const adder = /** @type {HTMLButtonElement | null} */ (dialog.querySelector("[name=action]"));

  /** @param {MouseEvent} event */
  async function follow(event) {
    const link = /** @type {Element} */ (event.target).closest("a[data-preview], .previewing a");
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const url = new URL(link.href);
    if (!url.searchParams.has("units")) url.searchParams.set("units", String(new FormData(form).get("units")));
    if (adder) adder.value = `add:${url.pathname.split("/").pop()}`;
    try {
      holder.replaceChildren(...(await fetchPage(url, "preview")).querySelectorAll("#preview > *"));
      holder.querySelector("form")?.remove();
    } catch {
      holder.textContent = "This problem could not be shown. Check your connection, and try again.";
    }
    if (dialog.open) document.getElementById(link.id)?.focus();
    else dialog.showModal();
    dialog.scrollTop = 0;
    // As solution.js does on a page of its own.
    for (const equation of holder.querySelectorAll(".equation")) {
      if (equation.scrollWidth > equation.clientWidth) equation.setAttribute("tabindex", "0");
    }
  }

  form.addEventListener("click", follow);
  dialog.addEventListener("click", follow);
  adder?.addEventListener("click", () => dialog.close());
}
