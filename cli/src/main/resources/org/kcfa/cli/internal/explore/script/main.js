import { compareView } from "./compare-view.js";
import { cpsView } from "./cps-view.js";
import { html } from "./dom.js";
import { flowView } from "./flow-view.js";
import { graphView } from "./graph-view.js";
import { helpDialog, listenToKeys } from "./keys.js";
import { changes, state } from "./state.js";
import { stepsView } from "./steps-view.js";
import { toolbar } from "./toolbar.js";

/** @type {{name: string, title: string, make: () => View, made?: View}[]} */
const views = [
  { name: "flow", title: "Flow", make: flowView },
  { name: "compare", title: "Compare", make: compareView },
  { name: "cps", title: "CPS", make: cpsView },
  { name: "graph", title: "Graph", make: graphView },
  { name: "steps", title: "Steps", make: stepsView },
];

const stage = html("main", "");

changes.addEventListener("change", () => {
  const current = views.find((view) => view.name === state.view) ?? views[0];
  state.view = current.name;
  if (!current.made) {
    current.made = current.make();
    stage.append(current.made.element);
  }
  // Views that are out of sight stay in the document, and so keep their place.
  for (const view of views) view.made?.element.toggleAttribute("inert", view !== current);
  current.made.render();
});

document.body.append(toolbar(views), stage, helpDialog);
listenToKeys(views.map((view) => view.name));
changes.dispatchEvent(new Event("change"));
