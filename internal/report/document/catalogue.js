"use strict";
// The copy buttons, wherever they stand.
{
  async function copy(button) {
    const code = button.previousElementSibling;
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
    }
    setTimeout(() => { button.textContent = "Copy"; }, 1500);
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches(".copy")) copy(target);
  });
  document.body.classList.add("scripted");
}

// The filters, and the links into the list.
if (document.getElementById("list")) {
  const form = document.getElementById("filters");
  const rows = [...document.querySelectorAll("#list > tbody > tr")];

  // Spellings that a search should not tell apart.
  function plain(text) {
    return text.replace(/[⁰¹²³⁴-⁹]+/g, "^$&").normalize("NFKC").toLowerCase()
      .replace(/[−–]/g, "-").replace(/\*\*/g, "^").replace(/×/g, "x").replace(/√/g, "sqrt")
      .replace(/[\s*·_(){}[\]]/g, "").replace(/^(y\^2|[dδf])=/, "");
  }
  const keys = new Map(rows.map(row => [row, row.dataset.keys.split("|").map(plain)]));

  // A term that is a whole key of some curve, such as -15, finds only that; any other finds part of a key.
  function finder(term) {
    const whole = rows.some(row => keys.get(row).includes(term));
    return row => keys.get(row).some(key => whole ? key === term : key.includes(term));
  }

  function filter() {
    const tests = form.elements.search.value.split(",").map(plain).filter(term => term).map(finder);
    for (const menu of form.querySelectorAll("select")) {
      if (menu.value) tests.push(row => row.dataset[menu.name] === menu.value);
    }
    let shown = 0;
    for (const row of rows) {
      row.hidden = !tests.every(test => test(row));
      if (!row.hidden) shown++;
      document.querySelector(`.dot[href="#${row.id}"]`).classList.toggle("dim", row.hidden);
    }
    form.elements.shown.value = `${shown} of ${rows.length} shown`;
    document.getElementById("nothing").hidden = shown > 0 || rows.length === 0;
  }

  function reveal(id) {
    const row = rows.find(row => row.id === id);
    if (!row) return;
    if (row.hidden) {
      form.reset();
      filter();
    }
    row.querySelector("details").open = true;
    row.scrollIntoView();
  }

  form.addEventListener("input", filter);
  form.addEventListener("reset", () => setTimeout(filter));
  form.addEventListener("submit", event => event.preventDefault());
  document.addEventListener("click", ({ target }) => {
    if (target.matches("a.dot")) reveal(target.hash.slice(1));
  });
  addEventListener("hashchange", () => reveal(location.hash.slice(1)));
  addEventListener("pageshow", filter); // a browser may restore the menus
  filter();
  reveal(location.hash.slice(1));
}
