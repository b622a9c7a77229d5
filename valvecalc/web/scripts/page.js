// The page as a whole: its language, the choice of a view, and the start.

// Show the state afresh. No result of another problem stays.
function render() {
  document.documentElement.lang = byId("lang").value = state.lang;
  document.body.dataset.view = state.view;
  for (const node of all("[data-word]")) node.textContent = word(node.dataset.word);
  for (const node of all("[data-label]")) node.setAttribute("aria-label", word(node.dataset.label));
  for (const node of all("[data-views]")) node.hidden = !node.dataset.views.split(" ").includes(state.view);
  for (const tab of all("#views button")) tab.setAttribute("aria-current", tab.value === state.view);
  showForm();
  clearPaper();
  VIEWS[state.view].clear();
  showTrouble(state.doubt);
  refresh();
}

// Make a change that the user chose from a list, and show its outcome.
function change(makeChange) {
  keepOwnFigures();
  makeChange();
  state.doubt = "";
  writeAddress();
  store();
  render();
}

function showStage(stage) {
  byId("status").querySelector("progress").value = stage;
  byId("status").hidden = stage === STAGES;
}

function followAddress() {
  keepOwnFigures();
  readAddress();
  store();
  render();
}

for (const tab of all("#views button")) {
  tab.onclick = () => change(() => Object.assign(state, { view: tab.value, tried: {} }));
}
for (const button of all("[data-unfolds]")) {
  button.onclick = () => {
    const folds = all("details", byId(button.dataset.unfolds));
    const opens = folds.some((fold) => !fold.open);
    for (const fold of folds) fold.open = opens;
    button.textContent = word(opens ? "fold" : "unfold");
  };
}
byId("lang").onchange = ({ target }) => {
  state.lang = target.value;
  if (state.doubt) readAddress();
  Object.assign(state.inputs, variantInputs()); // the decimal sign follows the language
  render();
};
byId("go-on").onclick = () => change(() => (state.tried = {}));
addEventListener("hashchange", followAddress);
for (const type of ["input", "change"]) addEventListener(type, store);

state.lang = kept.lang || browserLanguage();
byId("brief").checked = Boolean(kept.brief);
const engine = startEngine(showStage).then(restoreAssignments);
engine.catch(() => {
  byId("controls").hidden = true;
  byId("unsupported").hidden = false;
});
followAddress();
byId("unsupported").hidden = true;
byId("controls").hidden = byId("glossary").hidden = false;
