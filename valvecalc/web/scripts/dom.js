// Making and finding elements. A string that is given to `element` always stays text.
const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The one way in for HTML. It must come from markup.py, which escapes all text.
function setMarkup(holder, html) {
  holder.innerHTML = html;
  return holder;
}

// New content for a holder of folds. Those that were open stay open.
function keepingFolds(holder, replace) {
  const opened = all("details[open]", holder).map((fold) => fold.dataset.step);
  replace();
  for (const fold of all("details", holder)) fold.open = opened.includes(fold.dataset.step);
}

const optionsOf = (labels) => Object.entries(labels).map(([value, text]) => new Option(text, value));
const isEmpty = (object) => Object.keys(object).length === 0;
const known = (object, key) => Object.hasOwn(object, key);

// A line at the foot of the window, which goes away by itself unless it is `lasting`.
let toastTimer;
function toast(text, { lasting = false } = {}) {
  byId("toast").textContent = text;
  clearTimeout(toastTimer);
  if (!lasting) toastTimer = setTimeout(() => (byId("toast").textContent = ""), 5000);
}
