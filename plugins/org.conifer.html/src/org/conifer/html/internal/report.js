"use strict";
const byName = new Intl.Collator("en", { numeric: true }).compare;

function sortBy(heading) {
  const body = heading.closest("table").tBodies[0];
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const rows = Array.from(body.rows, (row) => ({ row, key: row.cells[heading.cellIndex].textContent }));
  // A cell without a figure goes last either way.
  const byFigure = (a, b) => isNaN(a) - isNaN(b) || sign * (a - b) || 0;
  const numeric = heading.classList.contains("n");
  rows.sort((a, b) => (numeric ? byFigure(a.key, b.key) : sign * byName(a.key, b.key)));
  body.replaceChildren(...rows.map(({ row }) => row));
}

for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => sortBy(heading));
}
addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details")) details.open = true;
});
document.body.dataset.ready = "yes";
