import { page } from "./data.js";
import { count, html, refill } from "./dom.js";
import { differs, targetCount } from "./edges.js";
import { degradedNote, rowList, segments, sidePanel, siteRow } from "./parts.js";
import { currentScene } from "./scenes.js";
import { dimmedBy, extentOf, sourcePane } from "./source.js";
import { spotPanel } from "./spot-panel.js";
import { pointer, state, update } from "./state.js";

/**
 * @param {number[]} sites those where the two differ
 * @param {number} analysis
 * @param {number} rival
 * @returns {Child[]}
 */
function differencePanel(sites, analysis, rival) {
  const { totals, notes } = page.analyses[analysis];
  const { label } = page.analyses[rival];
  const finding =
    sites.length === 0
      ? `agrees with ${label} at every site`
      : `differs from ${label} at ${count(sites.length, "site")}`;
  return [
    html("p", "finding", html("strong", "", count(totals.edges, "edge")), `; ${finding}`),
    degradedNote(analysis),
    rowList(sites, (site) =>
      siteRow(site, html("span", "amount", `→ ${targetCount(site, analysis)}`)),
    ),
    ...notes.map((note) => html("p", "note", note)),
  ];
}

/** @param {"analysis" | "other"} side */
function comparedColumn(side) {
  const bar = html("div", "bar");
  const pane = sourcePane();
  const panel = sidePanel("Selection");

  /** @param {number[]} sites */
  function render(sites) {
    const analysis = state[side];
    const rival = side === "analysis" ? state.other : state.analysis;
    refill(bar, [analysis], () => [
      segments(
        "Analysis",
        page.analyses.map(({ label }, one) => [
          label,
          one === analysis,
          () => update({ [side]: one }),
        ]),
      ),
    ]);
    const shown = state.spot ?? pointer.spot;
    refill(panel, [analysis, rival, shown], () =>
      shown ? spotPanel(shown, analysis, [rival]) : differencePanel(sites, analysis, rival),
    );
    pane.draw(currentScene(analysis, [rival], sites), dimmedBy(analysis));
    pane.follow(
      state.spot ? [extentOf(state.spot)] : sites.slice(0, 4).map((site) => page.sites[site].at),
    );
  }

  return {
    element: html("section", "column", bar, pane.element, panel),
    scroller: pane.element,
    render,
  };
}

/**
 * Two analyses side by side.
 * @returns {View}
 */
export function compareView() {
  const columns = [comparedColumn("analysis"), comparedColumn("other")];
  for (const [index, { scroller }] of columns.entries()) {
    const twin = columns[1 - index].scroller;
    scroller.addEventListener("scroll", () => {
      // Following its twin must not drag the twin back in the middle of a smooth scroll.
      if (scroller.dataset.followed === `${scroller.scrollTop} ${scroller.scrollLeft}`) return;
      twin.scrollTo(scroller.scrollLeft, scroller.scrollTop);
      twin.dataset.followed = `${twin.scrollTop} ${twin.scrollLeft}`;
      scroller.dataset.followed = "";
    });
  }

  function render() {
    const sites = [...page.sites.keys()].filter((site) =>
      differs(site, state.analysis, state.other),
    );
    for (const column of columns) column.render(sites);
  }

  return {
    element: html("div", "view halves", ...columns.map((column) => column.element)),
    render,
  };
}
