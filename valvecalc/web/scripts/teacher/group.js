// The teacher's group as a request names it, and what all the teacher's steps do with a reply.
import { send } from "../common/asking.js";
import { byId, element, isEmpty, toast } from "../common/dom.js";
import { engine } from "../common/engine.js";
import { fileOf, save } from "../common/files.js";
import { kept } from "../common/kept.js";
import { chapters, methods, word } from "../common/words.js";

// The names of the files that the engine holds. There is at most one roster and one table.
export const groupFiles = { roster: [], table: [], work: [] };
export const fileFaults = { roster: [], table: [], work: [] }; // of files that the browser could not read

export const assignmentsSet = () => Object.keys(methods()).filter((name) => (kept.set ?? chapters()).includes(name));

export const group = () => ({
  roster: groupFiles.roster[0] || null,
  table: groupFiles.table[0] || null,
  opened: Object.keys(kept.assignments),
  set: assignmentsSet(),
  rules: kept.rules,
});

// All that the marks follow from.
export const marking = () => ({
  ...group(),
  works: groupFiles.work,
  count_all: kept.countAll,
  saved: kept.markedAgainst,
  decisions: Object.values(kept.decisions),
});

const toSave = () => JSON.stringify([kept.decisions, Object.entries(kept.rules).sort(), kept.countAll, assignmentsSet()]);

export const noteSaved = () => Object.assign(kept, { saved: toSave(), unsaved: false });

// After a change of a decision or a rule. The workbook holds both, and the change may undo another.
export const noteChanged = () => (kept.unsaved = !isEmpty(kept.decisions) && toSave() !== kept.saved);

// A list of what went wrong, and of what a teacher should know.
export function showNotices(id, reply, faults = []) {
  const errors = [...faults, ...Object.values(reply.errors || {}), ...(reply.faults || [])];
  byId(id).replaceChildren(
    ...errors.map((text) => element("li", { className: "unfit" }, text)),
    ...(reply.warnings || []).map((text) => element("li", { className: "advice" }, text)),
    ...(reply.notices || []).map((text) => element("li", { className: "note" }, text)),
  );
}

// The reply to an action that writes a file, which may take a while.
export async function askForFile(action, parts) {
  toast(word("working"), { lasting: true });
  await (await engine).addLibraries();
  const reply = await send(action, parts);
  toast("");
  return reply;
}

// Ask for the kind of file that a button names, and save it. Resolves to whether there was one.
export async function saveGroupFile(action, button, parts, noticesId) {
  const reply = await askForFile(action, () => ({ ...parts(), kind: button.name }));
  showNotices(noticesId, reply);
  if (!reply.errors) save(fileOf(reply, reply.name || word(`file-${button.name}`)));
  return !reply.errors;
}
