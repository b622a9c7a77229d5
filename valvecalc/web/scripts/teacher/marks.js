// The marks of the works that were handed in.
import { send } from "../common/asking.js";
import { all, byId, element, keepingFolds, setMarkup } from "../common/dom.js";
import { word } from "../common/words.js";
import { decisionControls, showUnsaved } from "./decisions.js";
import { fileFaults, groupFiles, marking, showNotices } from "./group.js";
import { showRules } from "./settings.js";

export async function showMarks() {
  const hasWorks = groupFiles.work.length > 0;
  const canMark = await showRules();
  if (hasWorks && !canMark) return; // the last marks stay, as out of date
  byId("marking").hidden = !hasWorks;
  const reply = hasWorks ? await send("marks", marking) : {};
  byId("marking").hidden = true;
  const told = all("#group-notices li").map((line) => line.textContent);
  const notices = reply.notices?.filter((text) => !told.includes(text));
  showNotices("mark-notices", { ...reply, notices }, fileFaults.work);
  byId("file-notices").replaceChildren();
  const { columns = [], students = [], held = [], legend = [], failed_steps = "", waiting = 0 } = reply;
  byId("marked").hidden = students.length === 0;
  byId("get-moodle-feedback").hidden = !reply.has_uploads;
  byId("held").hidden = held.length === 0;
  byId("waiting").className = waiting ? "badge advice" : "badge good";
  byId("waiting").textContent = waiting ? word("waiting", { count: waiting }) : word("all-settled");
  showHeadings(columns);
  keepingFocus(() => {
    const folds = students.map((student, number) => studentFold(student, number, columns));
    keepingFolds(byId("held-works"), () => byId("held-works").replaceChildren(...held.map(heldRow)));
    keepingFolds(byId("students"), () => byId("students").replaceChildren(...folds));
  });
  byId("legend").replaceChildren(...legend.map((text) => element("p", {}, text)));
  setMarkup(byId("failed-steps"), failed_steps);
  showUnsaved();
}

// Where the names have no room, a column is headed by its number, and a line above names them.
function showHeadings(columns) {
  const headings = columns.map(({ number, name }) =>
    number ? element("span", {}, number, element("span", { className: "name" }, `. ${name}`)) : element("span", {}, name),
  );
  const numbered = columns.filter(({ number }) => number);
  byId("columns").replaceChildren(element("span", {}, word("student")), element("span", { className: "marks" }, ...headings));
  byId("column-names").textContent = numbered.map(({ number, name }) => `${number}.\xa0${name}`).join(" · ");
  byId("marked").style.setProperty("--columns", columns.length);
  byId("marked").classList.toggle("several", columns.length > 1);
}

// The teacher may be typing a comment when new marks arrive.
function keepingFocus(replace) {
  const { id, selectionStart, selectionEnd } = document.activeElement;
  replace();
  const control = id && byId(id);
  if (!control || control === document.activeElement) return;
  control.focus({ preventScroll: true });
  control.setSelectionRange?.(selectionStart, selectionEnd);
}

// The works that one incident holds up, with what their answers would earn, and those in a fold.
function heldRow(card, number) {
  const title = `${card.student} · ${card.title}`;
  const row = workRow(card, `held-${number}`, title);
  if (card.sheets.length === 0) return row;
  const summary = element("summary", {}, word("show-answers"));
  const tables = card.sheets.map(({ answers }) => setMarkup(element("div"), answers));
  const fold = element("details", {}, summary, ...tables);
  fold.dataset.step = `${title} ${card.detail}`;
  row.firstChild.append(...card.sheets.map(({ would_earn }) => element("p", {}, would_earn)));
  row.append(fold);
  return row;
}

// `cells` has a student's marks under each of the `columns`, and `flags` what must not be missed.
function studentFold({ student, cells, flags, works }, number, columns) {
  const badge = ({ text, look }) => element("span", { className: `badge ${look} ${/^\d/.test(text) ? "" : "worded"}` }, text);
  const marks = cells.map((cell, place) =>
    element("span", { role: "group", ariaLabel: columns[place].name }, ...cell.map(badge)),
  );
  marks.at(-1).className = "total";
  const summary = element(
    "summary",
    {},
    element("span", {}, student),
    element("span", { className: "marks" }, ...marks),
    ...flags.map((text) => element("span", { className: "flag finding advice" }, text)),
  );
  const rows = works.map((work, place) => workRow(work, `work-${number}-${place}`, work.title));
  const fold = element("details", { className: "step" }, summary, ...rows);
  fold.dataset.step = student;
  return fold;
}

function workRow(work, id, title) {
  const detail = element("span", { className: "help" }, work.detail);
  const about = element("div", {}, element("b", {}, title), " ", detail, setMarkup(element("div"), work.remarks));
  return element("div", { className: "work" }, about, work.student ? decisionControls(work, id) : "");
}
