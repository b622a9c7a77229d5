// The form of the problem, which all the student's views share.

function showForm() {
  const titles = Object.entries(methods()).map(([name, { title }]) => new Option(title, name));
  const numbers = Object.keys(method().variants).map((id) => new Option(id, id));
  byId("method").replaceChildren(...titles);
  byId("variant").replaceChildren(new Option(word("own"), ""), ...numbers);
  byId("method").value = state.method;
  // The guide's paper has all its chapters, so only a file is another choice there.
  byId("method").parentNode.hidden = state.view === "coursework" && isEmpty(kept.assignments);
  byId("variant").value = state.variant;
  showFields(byId("main"), method().main, "input-", state.inputs);
  showFields(byId("title"), forms().title, "title-", kept.title);
  showFolded("more", method().more, "input-");
  showFolded("choices", isFromFile() ? [] : forms().choices, "choice-");
}

// Fields in a fold, which is open if any of them is filled in.
function showFolded(id, fields, prefix) {
  const fold = byId(id).parentNode;
  showFields(byId(id), fields, prefix, state.inputs);
  fold.hidden = fields.length === 0;
  if (fields.some(({ key }) => state.inputs[key])) fold.open = true;
}

function figureEdited({ target }) {
  compareWithVariant();
  byId("variant").value = state.variant;
  if (SIZE_KEYS.some((key) => target.id === `input-${key}`)) state.tried = {};
  state.doubt = "";
  refresh();
}

for (const holder of all("#form .fields")) {
  holder.oninput = figureEdited;
  holder.onchange = writeAddress;
}
byId("method").onchange = ({ target }) => change(() => takeMethod(target.value));
byId("variant").onchange = ({ target }) => change(() => takeVariant(target.value));
byId("form").onsubmit = (event) => {
  event.preventDefault();
  state.doubt = "";
  writeAddress();
  refresh();
};

onFiles("assignment-file", async ([file]) => {
  byId("assignment-error").textContent = "";
  try {
    const name = await openAssignment(file);
    change(() => {
      if (name === state.method) state.inputs = {}; // the file may have other inputs now
      delete kept.inputs[name];
      takeMethod(name);
      takeVariant(known(method().variants, state.chosen) ? state.chosen : firstVariant());
    });
  } catch (error) {
    byId("assignment-error").textContent = error.message;
  }
});
