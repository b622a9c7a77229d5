// The paper to hand in, which follows the fields of its title page.
const titlePage = () => ({ title: kept.title });

VIEWS.coursework = {
  hasResult: () => !byId("paper").hidden,
  clear() {
    byId("coursework-help").hidden = isFromFile();
  },
  refresh: showCoursework,
};

// The guide's chapters take a variant's own figures, so they cannot go with typed ones.
function lacksVariant() {
  const lacks = !state.variant && !isFromFile();
  if (lacks) showTrouble(word("needs-variant"));
  return lacks;
}

// Resolves to whether the paper is shown.
async function showCoursework() {
  if (lacksVariant()) return false;
  const reply = await ask("coursework_paper", () => ({ format: "html", ...titlePage() }));
  if (!reply) return false;
  showPaper(reply.html);
  for (const { key } of forms().title) {
    const text = !kept.title[key] && reply.implied[key]?.replaceAll("\xa0", " ");
    byId(`title-${key}-help`).textContent = text ? word("if-empty", { text }) : "";
  }
  return true;
}

byId("download").onclick = () => {
  if (!lacksVariant()) saveDocx("coursework_paper", "coursework", titlePage);
};
byId("print").onclick = async () => {
  if (await showCoursework()) print();
};
