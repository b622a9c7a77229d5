// What the address does not hold. It outlasts a reload of this tab.

export const nothingKept = () => ({
  inputs: {}, // what was in the form for each assignment
  ownFigures: {},
  practice: {},
  answers: {},
  brief: false,
  title: {},
  assignments: {}, // the assignment files that are open
  draft: null, // the assignment file that the teacher is writing
  set: null, // the assignments that the teacher has ticked
  drawing: {},
  rules: {},
  countAll: false,
  decisions: {},
  markedAgainst: { tables: [], catalog: "" }, // what a reopened workbook was marked against
  unsaved: false,
  saved: "", // the decisions and the rules that were last saved in a workbook
});

// A browser may refuse storage to a file from the disk. The page then works without it.
function stored() {
  try {
    return JSON.parse(sessionStorage.valvecalc);
  } catch {
    return {};
  }
}

export const kept = { ...nothingKept(), ...stored() };

export function store() {
  try {
    sessionStorage.valvecalc = JSON.stringify(kept);
  } catch {
    // as above
  }
}

export const forgetKept = () => Object.assign(kept, nothingKept());
