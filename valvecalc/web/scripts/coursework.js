// The paper to hand in, which follows the fields of its title page.
const titlePage = () => ({ title: kept.title });

// The guide's chapters take a variant's own figures, so they cannot go with typed ones.
const lacksVariant = () => isChapter() && !state.variant;

VIEWS.coursework = {
  hasResult: () => !byId("paper").hidden,
  clear() {
    byId("coursework-help").hidden = !isChapter();
    byId("download").disabled = byId("print").disabled = lacksVariant();
  },
  async refresh() {
    if (!lacksVariant()) return showCoursework();
    const reply = await ask("title_defaults", titlePage);
    if (!reply) return;
    showTitleDefaults(reply.implied);
    showTrouble(word("needs-variant"));
  },
};

// Resolves to whether the paper is shown.
async function showCoursework() {
  const reply = await ask("coursework_paper", () => ({ format: "html", ...titlePage() }));
  if (!reply) return false;
  showPaper(reply.html);
  showTitleDefaults(reply.implied);
  return true;
}

function showTitleDefaults(implied) {
  for (const { key } of forms().title) {
    const text = !kept.title[key] && implied[key]?.replaceAll("\xa0", " ");
    byId(`title-${key}-help`).textContent = text ? word("if-empty", { text }) : "";
  }
}

byId("download").onclick = () => {
  const name = isChapter() ? word("file-coursework") : `${word("file-coursework")}-${method().file_name}`;
  saveDocx("coursework_paper", name, titlePage);
};
byId("print").onclick = async () => {
  if (await showCoursework()) print();
};
