// Preselects this computer's time zone on the form for a new course.

const list = document.querySelector("select[data-guess]");
if (list instanceof HTMLSelectElement) {
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...list.options].some((option) => option.value === here)) list.value = here;
}
