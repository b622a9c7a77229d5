// A slider under each figure of the form, and the chart of how the answer follows that figure.
import { refresh, send } from "../common/asking.js";
import { all, byId, element, setMarkup } from "../common/dom.js";
import { method, problem, state } from "../common/state.js";
import { forms, word } from "../common/words.js";

let ranges = {}; // the bridge's last word on each slider. It keeps a range while the figure is in it
let explored = null; // the key of the figure that was last touched
let held = null; // the slider that is under a finger or the mouse

export function addSliders() {
  ranges = {};
  explored = null;
  for (const { key } of [...method().main, ...method().more].filter(({ symbol }) => symbol)) {
    const field = byId(`input-${key}`);
    const slider = element("input", { id: `slider-${key}`, type: "range", disabled: true, value: 0 });
    slider.setAttribute("aria-labelledby", `${field.id}-label`);
    slider.oninput = () => {
      state.inputs[key] = field.value = slider.value.replace(".", forms().point) + ranges[key].suffix;
      explored = key;
    };
    slider.onpointerdown = () => {
      held = slider;
      explore(key);
    };
    slider.onfocus = field.onfocus = () => explore(key);
    byId(`${field.id}-unit`).after(slider);
  }
  for (const holder of all(".sweep")) holder.replaceChildren();
}

function explore(key) {
  if (key === explored || state.view !== "solve" || !ranges[key]) return;
  explored = key;
  refresh();
}

// The reply may be to an earlier place of a slider that still moves. It is shown all the same.
export async function showSweep() {
  const [asked, edition] = [ranges, state.edition];
  const reply = await send("explore", () => ({ ...problem(), key: explored, ranges }));
  if (reply.errors || asked !== ranges) return;
  ranges = { ...ranges, ...reply.ranges }; // a figure that cannot be read keeps its slider
  explored ??= reply.key;
  for (const slider of all("#form [type=range]")) {
    const range = ranges[slider.id.replace("slider-", "")];
    slider.disabled = !range;
    if (!range) continue;
    slider.setAttribute("aria-valuetext", range.text);
    Object.assign(slider, { min: range.min, max: range.max, step: range.step });
    if (slider !== held && edition === state.edition) slider.value = range.value;
  }
  for (const holder of all(".sweep")) setMarkup(holder, reply.chart);
  // The chart follows the guide's valve, and must say so where the answer orders another.
  if (!byId("by-the-guide").textContent) return;
  for (const line of all(".sweep .reading")) line.prepend(word("sweep-of-guide"), " ");
}

for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => (held = null));
