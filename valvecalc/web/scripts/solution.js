// The solution: the answer, the sizes to try, the charts and the steps.
const ANSWER_PARTS = ["subject", "verdict", "values", "reasons", "equipment", "findings", "circuit", "sizes", "makers"];
const PAUSE = 250; // ms with no edit, after which the charts and the steps follow the answer
let workingTimer;

const solutionStyle = () => ({ brief: byId("brief").checked });

VIEWS.solve = {
  hasResult: () => !byId("answer").hidden,
  clear() {
    clearTimeout(workingTimer);
    for (const section of all("#solve > section")) section.hidden = true;
  },
  async refresh() {
    clearTimeout(workingTimer);
    clearPaper();
    const reply = await ask("answer");
    if (!reply) return;
    showAnswer(reply);
    byId("working").ariaBusy = "true";
    workingTimer = setTimeout(showWorking, byId("working").hidden ? 0 : PAUSE);
  },
};

function showAnswer(reply) {
  const wasOnSizes = document.activeElement.matches(".size, #untry");
  for (const part of ANSWER_PARTS) setMarkup(byId(part), reply[part]);
  byId("answer").hidden = false;
  byId("neighbours").hidden = !reply.sizes;
  byId("untry").hidden = isEmpty(state.tried);
  if (!isEmpty(state.tried)) {
    byId("verdict").append(" ", element("span", { className: "badge note" }, word("trying")));
  }
  if (wasOnSizes) byId("sizes").querySelector("[aria-pressed=true]")?.focus({ preventScroll: true });
}

async function showWorking() {
  const reply = await ask("working", solutionStyle);
  if (!reply) return;
  setMarkup(byId("charts"), reply.charts);
  keepingFolds(byId("steps"), () => setMarkup(byId("steps"), reply.steps));
  byId("pictures").hidden = !reply.charts;
  byId("working").hidden = false;
  byId("working").ariaBusy = "false";
}

function trySize(size) {
  state.tried = size;
  writeAddress();
  refresh();
  if (byId("values").getBoundingClientRect().top < 0) byId("answer").scrollIntoView();
}

byId("sizes").onclick = ({ target }) => {
  const card = target.closest(".size");
  if (!card) return;
  const { series, kvs, dn, role } = card.dataset;
  trySize(role === "chosen" || role === "given" ? {} : { series, kvs, dn });
};
byId("untry").onclick = () => trySize({});
byId("brief").onchange = ({ target }) => {
  kept.brief = target.checked;
  refresh();
};
byId("download-solution").onclick = () => saveDocx("solution_paper", method().file_name, solutionStyle);
byId("print-solution").onclick = async () => {
  const reply = await ask("solution_paper", () => ({ format: "html", ...solutionStyle() }));
  if (!reply) return;
  showPaper(reply.html);
  print();
};
