// Choosing a result highlights all that it rests on. The report is complete without this.
function highlight(chosen) {
  for (const element of document.querySelectorAll(".chosen, .needed")) {
    element.classList.remove("chosen", "needed");
  }
  if (!chosen) return;
  const reached = new Set([chosen]);
  for (const element of reached) {
    for (const id of element.dataset.needs.split(" ").filter(Boolean)) {
      reached.add(document.getElementById(id));
    }
  }
  for (const element of reached) {
    const mark = element === chosen ? "chosen" : "needed";
    const drawn = element.id ? `[data-is="${element.id}"], [data-to="${element.id}"]` : ":not(*)";
    for (const one of [element, ...document.querySelectorAll(drawn)]) one.classList.add(mark);
  }
}

document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href^='#']");
  const named = link ? link.getAttribute("href").slice(1) : target.closest("[data-is]")?.dataset.is;
  const chosen = (named ? document.getElementById(named) : target)?.closest("[data-needs]");
  highlight(!link && chosen?.classList.contains("chosen") ? null : chosen);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && highlight(null));
