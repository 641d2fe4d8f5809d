// What is shown, and the link that restores it.

import { analysisNamed, page } from "./data.js";

/** @type {Record<Spot["kind"], string[]>} */
const places = {
  site: page.sites.map((site) => site.place),
  procedure: page.things.slice(0, page.procedures).map((thing) => thing.key),
  variable: page.variables.map((variable) => variable.place),
};

/**
 * @param {URLSearchParams} link
 * @returns {Spot | null}
 */
function linkedSpot(link) {
  for (const kind of /** @type {const} */ (["site", "procedure", "variable"])) {
    const index = places[kind].indexOf(link.get(kind) ?? "");
    if (index >= 0) return { kind, index };
  }
  return null;
}

/**
 * Reads the address. Whatever makes no sense there is passed over.
 * @returns {State}
 */
function linkedState() {
  const link = new URLSearchParams(location.hash.slice(1));
  /** @type {(name: string, otherwise: number) => number} */
  const analysis = (name, otherwise) => {
    const index = analysisNamed(link.get(name) ?? "");
    return index < 0 ? otherwise : index;
  };
  const spot = linkedSpot(link);
  const target = page.things.findIndex((thing) => thing.key && thing.key === link.get("why"));
  const first = analysis("a", page.initial);
  return {
    view: link.get("view") ?? "flow",
    analysis: first,
    other: analysis("b", analysisNamed(page.analyses[first].spec === "0cfa" ? "1cfa" : "0cfa")),
    spot,
    target: spot?.kind === "site" && target >= 0 ? target : null,
    step: Math.max(0, Number.parseInt(link.get("step") ?? "", 10) || 0),
    contours: link.has("contours"),
    context: link.get("context") ?? "",
    near: link.has("near") ? link.get("near") === "yes" : null,
  };
}

export const state = linkedState();

function address() {
  const link = new URLSearchParams({ view: state.view, a: page.analyses[state.analysis].spec });
  if (state.view === "compare") link.set("b", page.analyses[state.other].spec);
  if (state.spot) link.set(state.spot.kind, places[state.spot.kind][state.spot.index]);
  if (state.target !== null) link.set("why", page.things[state.target].key);
  if (state.step > 0) link.set("step", String(state.step));
  if (state.contours) link.set("contours", "yes");
  if (state.context) link.set("context", state.context);
  if (state.near !== null) link.set("near", state.near ? "yes" : "no");
  return `#${link.toString().replaceAll("%3A", ":")}`;
}

/** Fires "change" whenever there is something new to show. */
export const changes = new EventTarget();

/** What the pointer is over. */
export const pointer = { spot: /** @type {Spot | null} */ (null) };

function announce() {
  changes.dispatchEvent(new Event("change"));
}

/** @param {Partial<State>} change */
export function update(change) {
  Object.assign(state, change);
  pointer.spot = null;
  announce();
  if (address() === location.hash) return;
  // The browser's Back button retraces selections, but not each move of a slider.
  if ("spot" in change || "view" in change) history.pushState(null, "", address());
  else history.replaceState(null, "", address());
}

/** @param {Spot | null} spot */
export function select(spot) {
  update({ spot, target: null, context: "" });
}

/** @param {Edge} edge */
export function explain({ site, thing, by }) {
  update({ view: "flow", analysis: by, spot: { kind: "site", index: site }, target: thing });
}

/**
 * @param {Spot | null} one
 * @param {Spot | null} other
 */
export function sameSpot(one, other) {
  return one?.kind === other?.kind && one?.index === other?.index;
}

/** @param {Spot | null} spot */
export function hover(spot) {
  if (sameSpot(spot, pointer.spot)) return;
  pointer.spot = spot;
  announce();
}

addEventListener("hashchange", () => {
  Object.assign(state, linkedState());
  announce();
});
