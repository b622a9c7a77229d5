// Going on with earlier marking: the decisions and the rules of a saved workbook.
import { send } from "../common/asking.js";
import { isEmpty } from "../common/dom.js";
import { discardFile, firstError } from "../common/files.js";
import { kept, store } from "../common/kept.js";
import { marking, showNotices } from "./group.js";
import { showSettings } from "./settings.js";

function takeDecisions(decisions) {
  kept.decisions = decisions;
  store();
}

// A new roster or new works may spell a student's name in full, and the decisions follow.
export async function respellDecisions() {
  if (isEmpty(kept.decisions)) return;
  const { decisions } = await send("respell", marking);
  if (decisions) takeDecisions(decisions);
}

// Add the decisions and the rules of files that the engine holds. The page's own come first.
export async function reopen(names) {
  const said = { faults: [], warnings: [], notices: [] };
  for (const name of names) {
    const hadOwn = !isEmpty(kept.decisions);
    const reply = await send("reopen", () => ({ ...marking(), name, has_ticked: Boolean(kept.set) }));
    await discardFile(name);
    if (reply.errors) {
      said.faults.push(firstError(reply));
      continue;
    }
    const { rules, count_all, set, tables, catalog } = reply.settings;
    Object.assign(kept, { rules, countAll: count_all, set: set ?? kept.set, markedAgainst: { tables, catalog } });
    kept.unsaved ||= hadOwn && !reply.file_has_all;
    takeDecisions(reply.decisions);
    said.warnings.push(...reply.warnings);
    said.notices.push(...reply.notices);
    showSettings();
  }
  showNotices("reopening-notices", said);
}
