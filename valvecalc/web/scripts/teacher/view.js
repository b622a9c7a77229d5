// The teacher's view as a whole, and what is handed out to the group.
import { send } from "../common/asking.js";
import { all, byId, setMarkup } from "../common/dom.js";
import { firstError } from "../common/files.js";
import { showUnsaved } from "./decisions.js";
import { showDrawing, showWhetherCounted } from "./drawing.js";
import { changeFiles, showFiles } from "./group-files.js";
import { fileFaults, group, groupFiles, saveGroupFile, showNotices } from "./group.js";
import { showMarks } from "./marks.js";
import { showEditor } from "./own-assignment.js";
import { showSettings } from "./settings.js";

export const teacherView = {
  clear() {
    showSettings();
    showEditor();
    showDrawing();
    showFiles();
    showUnsaved();
  },
  async refresh() {
    showWhetherCounted();
    await showGroup();
    await showMarks();
  },
};

async function showGroup() {
  const reply = await send("describe_group", group);
  showNotices("group-notices", reply, [...fileFaults.roster, ...fileFaults.table]);
  const isRosterBad = groupFiles.roster.includes(reply.faulty_file);
  byId("roster-error").textContent = isRosterBad ? firstError(reply) : fileFaults.roster.join(" ");
  showNotices("handout-notices", {});
  byId("group-summary").textContent = reply.summary || "";
  setMarkup(byId("dealt"), reply.dealt || "");
  byId("dealing").hidden = !reply.dealt;
  for (const button of all("#handouts button")) {
    button.disabled = Boolean(reply.errors) || (button.name === "forms" && !reply.dealt);
  }
}

export async function closeGroupFiles() {
  for (const [role, removed] of Object.entries(groupFiles)) {
    if (removed.length) await changeFiles(role, { removed });
    fileFaults[role] = [];
  }
  for (const list of all("#teachers-work .notices")) list.replaceChildren();
}

byId("group").onsubmit = (event) => event.preventDefault();
for (const button of all("#handouts button")) {
  button.onclick = () => saveGroupFile("handout", button, group, "handout-notices");
}
