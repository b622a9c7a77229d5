// The marks of the works that were handed in, and the teacher's decisions on them.

// A decision is about a student's assignment, or with an empty `method` about the total.
const decisionKey = ({ student, method }) => JSON.stringify([student, method]);

// All that the marks follow from, as a request names it.
const marking = () => ({
  ...group(),
  works: groupFiles.work,
  rules: kept.rules,
  count_all: Boolean(kept.countAll),
  decisions: Object.values(kept.decisions),
});

async function showMarks() {
  let reply = {};
  if (groupFiles.work.length) {
    byId("marking").hidden = false;
    reply = await send("marks", marking);
    byId("marking").hidden = true;
  }
  const told = all("#group-notices .note").map((line) => line.textContent);
  const notices = reply.notices?.filter((text) => !told.includes(text));
  showNotices("mark-notices", { ...reply, notices }, fileFaults.work);
  byId("file-notices").replaceChildren();
  const { students = [], held = [], legend = [], failed_steps = "", waiting = 0 } = reply;
  byId("marks").hidden = students.length === 0;
  byId("held").hidden = held.length === 0;
  byId("waiting").className = waiting ? "badge advice" : "badge good";
  byId("waiting").textContent = waiting ? word("waiting", { count: waiting }) : word("all-settled");
  keepingFocus(() => {
    byId("held-works").replaceChildren(...held.map(heldRow));
    keepingFolds(byId("students"), () => byId("students").replaceChildren(...students.map(studentFold)));
  });
  byId("legend").replaceChildren(...legend.map((text) => element("p", {}, text)));
  setMarkup(byId("failed-steps"), failed_steps);
  showUnsaved();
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

function heldRow(work, number) {
  return workRow(work, `held-${number}`, `${work.student} · ${work.title}`);
}

function studentFold({ student, works, total }, number) {
  const badge = (work) => element("span", { className: `badge ${work.look}`, title: work.title }, work.standing);
  const own = works.length > 1 ? works.map(badge) : [];
  const marks = element("span", { className: "marks" }, ...own, element("span", { className: "total" }, badge(total)));
  const rows = [...works, total].map((work, place) => workRow(work, `work-${number}-${place}`, work.title));
  const summary = element("summary", {}, element("span", {}, student), marks);
  const fold = element("details", { className: "step" }, summary, ...rows);
  fold.dataset.step = student;
  return fold;
}

function workRow(work, id, title) {
  const detail = element("span", { className: "help" }, work.detail);
  const about = element("div", {}, element("b", {}, title), " ", detail);
  about.append(...work.remarks.map((text) => element("p", {}, text)));
  return element("div", { className: "work" }, about, work.student ? decisionControls(work, id) : "");
}

// The teacher's own mark and comment. A held work has them in two places, which stay alike.
function decisionControls(work, id) {
  const key = decisionKey(work);
  const decision = kept.decisions[key] || { mark: "", comment: "" };
  const mark = element("select", {}, new Option("–", ""), ...forms().marks.map((each) => new Option(each)));
  const comment = element("input", { type: "text" });
  const labels = Object.entries({ mark, comment }).map(([part, control]) => {
    Object.assign(control, { id: `${id}-${part}`, name: part + key, value: decision[part] });
    control.oninput = () => {
      for (const twin of document.getElementsByName(control.name)) {
        if (twin !== control) twin.value = control.value;
      }
      decide(work, mark.value, comment.value);
    };
    return element("label", {}, word(`own-${part}`), control);
  });
  mark.onchange = refresh;
  return element("div", { className: "decision" }, ...labels);
}

function decide({ student, method }, mark, comment) {
  const key = decisionKey({ student, method });
  const note = kept.decisions[key]?.note; // a private one, from the workbook
  delete kept.decisions[key];
  if (mark || comment.trim() || note) kept.decisions[key] = { student, method, mark, comment, note };
  kept.unsaved = !isEmpty(kept.decisions);
  showUnsaved();
}

// Say whether the decisions are in a file yet, or that they wait for their works after a reload.
function showUnsaved() {
  const count = Object.keys(kept.decisions).length;
  let said = kept.unsaved ? "unsaved" : "decisions-saved";
  if (groupFiles.work.length === 0) said = "decisions-kept";
  byId("decisions").hidden = count === 0;
  byId("save-decisions").hidden = said !== "unsaved";
  byId("unsaved").className = kept.unsaved ? "finding advice" : "finding good";
  byId("unsaved").textContent = word(said, { count });
}

onFiles("work-file", (added) => changeFiles("work", { added }));
byId("remove-works").onclick = () => changeFiles("work", { removed: groupFiles.work });

// A file's decisions are added to the page's. Where both have one, the page's is the later.
onFiles("decisions-file", async ([file]) => {
  try {
    const { name } = await keepFile(file);
    const reply = await send("decisions_in_file", () => ({ ...marking(), name }));
    await discardFile(name);
    if (reply.errors) throw new Error(firstError(reply));
    kept.decisions = Object.fromEntries(reply.decisions.map((each) => [decisionKey(each), each]));
    store();
    refresh();
  } catch (error) {
    showNotices("file-notices", {}, [error.message]);
    byId("file-notices").scrollIntoView({ block: "center" });
  }
});

for (const button of all("#mark-files button, #save-decisions")) {
  button.onclick = async () => {
    const asked = JSON.stringify(kept.decisions);
    const isSaved = await saveGroupFile("marks_file", button, marking, "file-notices");
    // Only the workbook can be opened again with its decisions.
    if (isSaved && button.name === "workbook" && asked === JSON.stringify(kept.decisions)) {
      kept.unsaved = false;
      store();
      showUnsaved();
    }
  };
}
byId("forget").onclick = () => {
  if (!confirm(word("confirm-forget"))) return;
  Object.assign(kept, { decisions: {}, unsaved: false });
  store();
  refresh();
};
addEventListener("beforeunload", (event) => {
  if (!kept.unsaved) return;
  event.preventDefault();
  event.returnValue = word("unsaved", { count: Object.keys(kept.decisions).length });
});
