// The window over the page: an entry of the glossary, its list, or a figure at full size.

function showDialog(title, content, className = "") {
  byId("dialog-title").textContent = title;
  byId("dialog-body").replaceChildren(content);
  byId("dialog").className = className;
  if (!byId("dialog").open) byId("dialog").showModal();
  byId("dialog-body").scrollTo(0, 0);
  byId("dialog-body").focus();
}

function showTerm(id) {
  const { title, body } = forms().glossary[id];
  const toList = element("button", { className: "link", onclick: showGlossary }, word("all-terms"));
  showDialog(title, element("div", {}, setMarkup(element("div"), body), toList));
}

function showGlossary() {
  const items = Object.entries(forms().glossary).map(([id, { title }]) =>
    element("li", {}, element("button", { className: "link", onclick: () => showTerm(id) }, title)),
  );
  showDialog(word("glossary"), element("ul", { className: "terms" }, ...items));
}

addEventListener("click", ({ target }) => {
  const symbol = target.closest("[data-term]");
  const figure = target.closest("figure");
  if (symbol) showTerm(symbol.getAttribute("data-term"));
  else if (figure) {
    const drawing = figure.querySelector("svg").cloneNode(true);
    showDialog(figure.querySelector("figcaption span").textContent, drawing, "enlarged");
  } else if (target === byId("dialog")) target.close(); // a click beside it
});
byId("glossary").onclick = showGlossary;
