import { page } from "./data.js";
import { html, refill } from "./dom.js";
import { INKS, Listing } from "./listing.js";
import { Pane } from "./pane.js";
import { dimmedBy, extentOf, source, spotAt } from "./source.js";
import { select, state } from "./state.js";

/** @type {Record<string, string>} */
const ROLES = {
  procedure: "A procedure. It takes one more parameter: its continuation.",
  continuation: "A continuation: the rest of the work, waiting for the value of this expression.",
  call: "A call. It passes a continuation, and never returns.",
  return: "A return. In CPS it is a call too: of a continuation, with this value.",
  primitive: "A primitive. It calls nothing, so it needs no continuation.",
  variable: "A variable of the source.",
  temporary: "A variable that the conversion made, for the value of this expression.",
  continuation_variable: "A variable that holds a continuation.",
};

/** A form of thousands of lines is marked only this far. */
const MOST_MARKED_LINES = 200;

/**
 * Returns the link whose extent on one side is the smallest around an offset.
 * @param {"at" | "source"} side
 * @param {number} offset
 */
function linkAround(side, offset) {
  /** @type {CpsLink | null} */
  let best = null;
  const size = (/** @type {CpsLink} */ link) => link[side].end - link[side].start;
  for (const link of page.cps.links) {
    if (offset < link[side].start || offset >= link[side].end) continue;
    if (side === "source" && isMadeUp(link)) continue;
    if (!best || size(link) < size(best)) best = link;
  }
  return best;
}

/** @param {CpsLink} link */
function isMadeUp(link) {
  return /^(?:continuation|temporary)/.test(link.role);
}

/**
 * @param {Listing} listing
 * @param {Extent[]} extents
 * @returns {Scene}
 */
function linkedScene(listing, extents) {
  const pieces = extents.flatMap((extent) => listing.pieces(extent)).slice(0, MOST_MARKED_LINES);
  return { marks: pieces.map((at) => ({ at, look: "linked" })), arrows: [] };
}

/**
 * Returns the link for a place in the source. A use of a variable goes by where that is bound.
 * @param {number} offset
 */
function linkFromSource(offset) {
  const spot = spotAt(offset);
  return linkAround("source", spot?.kind === "variable" ? extentOf(spot).start : offset);
}

/**
 * The source beside its conversion.
 * @returns {View}
 */
export function cpsView() {
  const converted = new Listing(page.cps.text, []);
  for (const { at, role } of page.cps.links) {
    if (!role.startsWith("continuation")) continue;
    const end = role === "continuation" ? at.start + "[cont".length : at.end;
    converted.inks.fill(INKS.indexOf("continuation"), at.start, end);
  }
  const left = new Pane(source, "Source");
  const right = new Pane(converted, "The program in CPS");
  const caption = html("p", { class: "caption", "aria-live": "polite" });

  /** @param {CpsLink | null} link */
  function show(link) {
    const twins = link?.role.match(/variable|temporary/)
      ? page.cps.links.filter(
          (one) => one.role === link.role && one.source.start === link.source.start,
        )
      : [link].filter((one) => one !== null);
    left.draw(linkedScene(source, link ? [link.source] : []), dimmedBy(state.analysis));
    right.draw(
      linkedScene(
        converted,
        twins.map((twin) => twin.at),
      ),
      null,
    );
    refill(caption, [link?.role], () => [
      link ? ROLES[link.role] : "Point at either side to see its counterpart. Click to keep it.",
    ]);
  }

  const selected = () => state.spot && linkAround("source", extentOf(state.spot).start);

  /** @type {(pane: Pane, find: (offset: number) => CpsLink | null, reveal: (link: CpsLink) => void) => void} */
  function listen(pane, find, reveal) {
    pane.element.addEventListener("mousemove", (event) => {
      const link = find(pane.offsetAt(event));
      show(link ?? selected());
      if (link && !state.spot) reveal(link);
    });
    pane.element.addEventListener("mouseleave", () => show(selected()));
    pane.element.addEventListener("click", (event) => {
      const link = find(pane.offsetAt(event));
      select(link && spotAt(link.source.start));
    });
  }
  listen(left, linkFromSource, (link) => right.reveal([link.at]));
  listen(
    right,
    (offset) => linkAround("at", offset),
    (link) => left.reveal([link.source]),
  );

  function render() {
    const link = selected();
    show(link);
    left.follow(link ? [link.source] : []);
    right.follow(link ? [link.at] : []);
  }

  /** @type {(title: string, pane: Pane) => HTMLElement} */
  const titled = (title, pane) =>
    html("section", "column", html("h2", "bar kicker", title), pane.element);
  const halves = [titled("Source", left), titled("Continuation-passing style", right)];
  return { element: html("div", "view halves", ...halves, caption), render };
}
