// What the page knows: the language, the view and the problem.
const FORMS = JSON.parse(byId("forms").textContent); // from forms.py

// Each view's script adds itself here, with `clear()` and `async refresh()`.
const VIEWS = {};

const state = {
  view: "solve",
  method: "", // a built-in assignment's name, or the name of an assignment file
  chosen: "", // the variant in the list
  variant: "", // the same, while its figures stand
  inputs: {},
  tried: {}, // the series, Kvs and DN of a size that is being tried in the solution
  doubt: "", // why the address is not trusted. No solution is shown meanwhile
  isTyping: false, // whether the address was last changed by typing
  edition: 0, // counts the changes, so that a reply to an earlier state is dropped
};

// What the address does not hold. It outlasts a reload of this tab.
const kept = {
  inputs: {},
  ownFigures: {},
  practice: {},
  answers: {},
  title: {},
  assignments: {},
  rules: {},
  decisions: {},
  unsaved: false,
  ...stored(),
};

const forms = () => FORMS[state.lang];
const word = (name, values = {}) =>
  forms().words[name].replace(/\{(\w+)\}/g, (_, key) => values[key]);

// The forms of the built-in assignments, and of the files that have been opened.
function methods() {
  const opened = Object.entries(kept.assignments).map(([name, file]) => [name, file.forms[state.lang]]);
  return { ...forms().methods, ...Object.fromEntries(opened) };
}

const method = () => methods()[state.method];
const isChapter = () => method().is_chapter && !isFromFile();
const isFromFile = () => known(kept.assignments, state.method);

// A browser may refuse storage to a file from the disk. The page then works without it.
function stored() {
  try {
    return JSON.parse(sessionStorage.valvecalc);
  } catch {
    return {};
  }
}

function store() {
  try {
    sessionStorage.valvecalc = JSON.stringify({ ...kept, lang: state.lang });
  } catch {}
}

function browserLanguage() {
  const codes = navigator.languages.map((tag) => tag.slice(0, 2).toLowerCase());
  return codes.find((code) => known(FORMS, code)) || "en";
}

const variantInputs = (variant = state.variant) => method().variants[variant] || {};
const firstVariant = () => Object.keys(method().variants)[0] || "";

// What was typed beyond the variant's own data.
const ownInputs = () =>
  Object.fromEntries(Object.entries(state.inputs).filter(([key]) => !known(variantInputs(), key)));

// The problem, as a request names it.
const problem = () => ({
  method: state.method,
  variant: state.variant || null,
  inputs: ownInputs(),
  tried: state.tried,
});

function takeVariant(variant) {
  state.chosen = state.variant = variant;
  state.tried = {};
  if (!variant) return;
  for (const { key } of method().main) delete state.inputs[key];
  Object.assign(state.inputs, variantInputs());
}

// Own figures are put by before anything takes their place, and "Own figures" brings them back.
function keepOwnFigures() {
  if (!state.variant && !isEmpty(state.inputs)) kept.ownFigures[state.method] = { ...state.inputs };
}

function chooseVariant(variant) {
  takeVariant(variant);
  if (!variant) state.inputs = { ...(kept.ownFigures[state.method] ?? state.inputs) };
}

// Go to another assignment. What was typed for each is there again on the way back.
function takeMethod(name) {
  const { chosen, inputs } = state;
  kept.inputs[state.method] = { chosen, inputs };
  const earlier = kept.inputs[name];
  Object.assign(state, { method: name, inputs: earlier?.inputs || {}, tried: {} });
  if (earlier?.chosen === chosen) compareWithVariant();
  else if (earlier && !earlier.chosen) takeVariant("");
  else takeVariant(known(method().variants, chosen) ? chosen : firstVariant());
  if (isEmpty(state.inputs)) state.inputs = { ...method().example };
}

// With a figure changed, or another given in its place, the problem is not that variant.
function compareWithVariant() {
  const plain = (text = "") => text.trim().replace(",", ".");
  const changed = ([key, text]) => plain(state.inputs[key]) !== plain(text);
  const replaced = method().more.some(({ key, replaces }) => replaces && state.inputs[key]);
  const stands = !replaced && !Object.entries(variantInputs(state.chosen)).some(changed);
  state.variant = stands ? state.chosen : "";
}
