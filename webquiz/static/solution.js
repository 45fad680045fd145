// Only an equation too wide for the screen is a tab stop, so that the keyboard can scroll it.

const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});
document.querySelectorAll(".equation").forEach((equation) => observer.observe(equation));
