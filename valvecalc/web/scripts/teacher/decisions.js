// The teacher's own marks and comments: giving them, and saving them with the marks.
import { refresh } from "../common/asking.js";
import { all, byId, element } from "../common/dom.js";
import { kept, nothingKept, store } from "../common/kept.js";
import { forms, word } from "../common/words.js";
import { groupFiles, marking, noteChanged, noteSaved, saveGroupFile, showNotices } from "./group.js";

// The teacher's own mark and comment. A held work has them in two places, which stay alike.
export function decisionControls(work, id) {
  const { key } = work;
  const decision = kept.decisions[key] || { mark: "", comment: "" };
  const mark = element("select", {}, new Option("–", ""), ...forms().marks.map(([value, text]) => new Option(text, value)));
  const comment = element("textarea", { rows: 1 });
  const labels = Object.entries({ mark, comment }).map(([part, control]) => {
    Object.assign(control, { id: `${id}-${part}`, name: part + key, value: decision[part] });
    control.oninput = () => {
      for (const twin of document.getElementsByName(control.name)) {
        if (twin !== control) twin.value = control.value;
      }
      decide(work, mark.value, comment.value);
      if (control !== mark) return;
      for (const other of work.also || []) decide(other, mark.value, kept.decisions[other.key]?.comment || "");
    };
    return element("label", {}, word(`own-${part}`), control);
  });
  mark.onchange = refresh;
  return element("div", { className: "decision" }, ...labels);
}

function decide({ key, student, method }, mark, comment) {
  const note = kept.decisions[key]?.note; // a private one, from the workbook
  delete kept.decisions[key];
  if (mark || comment.trim() || note) kept.decisions[key] = { student, method, mark, comment, note };
  noteChanged();
  showUnsaved();
}

// Say whether the decisions are in a file yet, or that they wait for their works after a reload.
export function showUnsaved() {
  const count = Object.keys(kept.decisions).length;
  let said = kept.unsaved ? "unsaved" : "decisions-saved";
  if (groupFiles.work.length === 0) said = "decisions-kept";
  byId("decisions").hidden = count === 0;
  byId("save-decisions").hidden = said !== "unsaved";
  byId("unsaved").className = kept.unsaved ? "finding advice" : "finding good";
  byId("unsaved").textContent = word(said, { count });
}

for (const button of all("#mark-files button, #save-decisions")) {
  button.onclick = async () => {
    const asked = JSON.stringify(marking());
    const isSaved = await saveGroupFile("marks_file", button, marking, "file-notices");
    // Only the workbook can be opened again with its decisions.
    if (isSaved && button.name === "workbook" && asked === JSON.stringify(marking())) {
      noteSaved();
      store();
      showUnsaved();
    }
  };
}
byId("forget").onclick = () => {
  if (!confirm(word("confirm-forget"))) return;
  Object.assign(kept, { decisions: {}, markedAgainst: nothingKept().markedAgainst, unsaved: false });
  showNotices("reopening-notices", {});
  store();
  refresh();
};
addEventListener("beforeunload", (event) => {
  if (!kept.unsaved) return;
  event.preventDefault();
  event.returnValue = word("unsaved", { count: Object.keys(kept.decisions).length });
});
