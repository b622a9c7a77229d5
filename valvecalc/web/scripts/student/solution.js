// The solution: the answer, the sizes to try, the steps and the figures.
import { writeAddress } from "../common/address.js";
import { ask, refresh, send, showErrors } from "../common/asking.js";
import { all, byId, element, isEmpty, keepingFolds, setMarkup } from "../common/dom.js";
import { saveDocx } from "../common/files.js";
import { kept } from "../common/kept.js";
import { openView } from "../common/navigation.js";
import { method, problem, state } from "../common/state.js";
import { word } from "../common/words.js";
import { clearPaper, showPaper } from "./paper.js";
import { addSliders, showSweep } from "./sliders.js";

const ANSWER_PARTS = ["subject", "verdict", "order", "order-findings", "by-the-guide", "values", "reasons", "equipment", "findings"];
const PAUSE = 250; // ms with no edit, after which the rest follows the answer
let restTimer;
let clearings = 0; // counts the times that the view was given another problem

const solutionStyle = () => ({ brief: kept.brief });

export const solutionView = {
  hasResult: () => !byId("answer").hidden,
  clear() {
    clearings++;
    clearTimeout(restTimer);
    for (const section of all("#solve > section")) section.hidden = true;
    byId("to-steps").hidden = true;
    stepsWatcher.disconnect();
    for (const id of ["steps", "sizes", "makers"]) byId(id).replaceChildren();
    byId("brief").checked = kept.brief;
    addSliders();
  },
  async refresh() {
    clearTimeout(restTimer);
    clearPaper();
    byId("solve").ariaBusy = "true";
    const [clearing, edition] = [clearings, state.edition];
    const reply = await send("answer", problem);
    if (clearing !== clearings || state.view !== "solve") return;
    // A slider may have moved on meanwhile. The answer is shown all the same, or it would stand
    // still for the whole drag. An error waits for the last edit.
    const isLatest = edition === state.edition;
    if (isLatest || !reply.errors) showErrors(reply.errors || {});
    if (!reply.errors) showAnswer(reply);
    await showSweep();
    if (edition !== state.edition) return;
    if (reply.errors) byId("solve").ariaBusy = "false";
    else restTimer = setTimeout(showRest, byId("working").hidden ? 0 : PAUSE);
  },
};

function showAnswer(reply) {
  const wasOnUntry = document.activeElement === byId("untry");
  for (const part of ANSWER_PARTS) setMarkup(byId(part), reply[part]);
  byId("answer").hidden = false;
  byId("neighbours").hidden = !reply.has_sizes;
  byId("download-data-sheet").hidden = !reply.has_data_sheet;
  byId("untry").hidden = isEmpty(state.tried);
  if (!isEmpty(state.tried)) {
    byId("verdict").append(" ", element("span", { className: "badge note" }, word("trying")));
  } else if (wasOnUntry) byId("neighbours").querySelector("summary").focus({ preventScroll: true });
}

// Each part is a request of its own, so that an edit never waits for more than one of them.
async function showRest() {
  const { edition } = state;
  for (const showPart of [showSizes, showSteps, showFigures]) {
    await showPart();
    if (edition !== state.edition) return;
  }
  byId("solve").ariaBusy = "false";
}

async function showSizes() {
  if (byId("neighbours").hidden || !byId("neighbours").open) return;
  const reply = await ask("sizes");
  if (!reply) return;
  const wasOnSizes = document.activeElement.matches(".size");
  setMarkup(byId("sizes"), reply.sizes);
  setMarkup(byId("makers"), reply.makers);
  if (wasOnSizes) byId("sizes").querySelector("[aria-pressed=true]")?.focus({ preventScroll: true });
}

async function showSteps() {
  const reply = await ask("working", solutionStyle);
  if (!reply) return;
  keepingFolds(byId("steps"), () => setMarkup(byId("steps"), reply.steps));
  byId("working").hidden = false;
  stepsWatcher.observe(byId("working"));
}

async function showFigures() {
  const reply = await ask("figures");
  if (!reply) return;
  setMarkup(byId("charts"), reply.figures);
  byId("pictures").hidden = byId("to-pictures").hidden = !reply.figures;
}

function trySize(size) {
  state.tried = size;
  writeAddress();
  refresh();
  if (byId("values").getBoundingClientRect().top < 0) byId("answer").scrollIntoView();
}

byId("neighbours").ontoggle = ({ target }) => {
  if (target.open) refresh();
  else byId("sizes").replaceChildren(); // they do not follow the edits while they are out of sight
};
byId("sizes").onclick = ({ target }) => {
  const card = target.closest(".size");
  if (card) trySize(JSON.parse(card.dataset.tried));
};
byId("untry").onclick = () => trySize({});
byId("brief").onchange = ({ target }) => {
  kept.brief = target.checked;
  refresh();
};
// A long answer fills a phone's screen. A bar at its foot then stands for the steps below.
const stepsWatcher = new IntersectionObserver(
  (entries) => (byId("to-steps").hidden = entries.at(-1).isIntersecting),
  { rootMargin: "1000000px 0px -44px" }, // all that is above the bar
);
byId("to-steps").onclick = () => {
  byId("working").focus({ preventScroll: true });
  byId("working").scrollIntoView();
};
byId("to-pictures").onclick = () => byId("pictures").focus();
byId("to-paper").onclick = () => openView("coursework");
byId("download-solution").onclick = () => saveDocx("solution_paper", method().file_name, solutionStyle);
byId("download-data-sheet").onclick = () => saveDocx("data_sheet", word("file-data-sheet"));
byId("print-solution").onclick = async () => {
  const reply = await ask("solution_paper", () => ({ format: "html", ...solutionStyle() }));
  if (!reply) return;
  showPaper(reply.html);
  print();
};
