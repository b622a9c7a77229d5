// Labelled fields, each with a line for its error or verdict.
import { all, byId, element, known, optionsOf, setMarkup } from "./dom.js";

// A field's id is `prefix` and its key. `typed` holds the values, and is kept up to date.
export function showFields(holder, declared, prefix, typed) {
  holder.replaceChildren(...declared.map((field) => fieldRow(field, prefix + field.key, typed)));
}

function fieldRow(field, id, typed) {
  const control = controlOf(field, id, typed[field.key] || "");
  control.setAttribute("aria-describedby", `${id}-unit ${id}-help ${id}-remark`);
  control.oninput = () => {
    if (control.value.trim()) typed[field.key] = control.value;
    else delete typed[field.key];
  };
  const label = setMarkup(element("label", { id: `${id}-label`, htmlFor: id }), field.label);
  const symbol = setMarkup(element("span", { className: "symbol" }), field.symbol || "");
  return element(
    "div",
    { className: field.symbol ? "field" : "field wordy" },
    element("div", { className: "name" }, label, " ", symbol),
    control,
    element("span", { id: `${id}-unit`, className: "unit" }, (field.unit || "").replace("/(", "/\u200b(")), // where it may break
    element("p", { id: `${id}-help`, className: "help" }, field.help || ""),
    element("p", { id: `${id}-remark`, className: "remark" }),
  );
}

function controlOf({ usual, choices }, id, value) {
  if (!choices) {
    return element("input", { id, type: "text", placeholder: usual || "", spellcheck: false, value });
  }
  const labels = { "": "–", ...choices };
  if (!known(labels, value)) labels[value] = value; // a link may spell a choice in another way
  return Object.assign(element("select", { id }, ...optionsOf(labels)), { value });
}

export function remark(control, text, isBad) {
  const className = isBad ? "remark bad" : "remark good";
  Object.assign(byId(`${control.id}-remark`), { textContent: text, className });
  control.setAttribute("aria-invalid", isBad);
}

export function clearRemarks(holder) {
  for (const control of all("[aria-invalid]", holder)) remark(control, "", false);
}

// Put each error beside its field in a holder. Returns the errors that have no field there.
export function placeErrors(holder, prefix, errors) {
  clearRemarks(holder);
  const left = [];
  for (const [key, text] of Object.entries(errors)) {
    const control = byId(prefix + key);
    if (!holder.contains(control)) left.push(text);
    else {
      remark(control, text, true);
      control.closest("details")?.setAttribute("open", "");
    }
  }
  return left;
}
