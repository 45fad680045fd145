// Only an equation too wide for the screen is a tab stop, so that the keyboard can scroll it.

const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});
for (const equation of document.querySelectorAll(".equation")) observer.observe(equation);
