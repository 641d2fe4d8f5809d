// What the panel says while nothing is selected.

import { page } from "./data.js";
import { count, figure, html } from "./dom.js";
import { openSites, targetCount } from "./edges.js";
import { degradedNote, rowList, siteRow } from "./parts.js";

/** @param {number} current */
function totalsTable(current) {
  const titles = ["", "Edges", "Reached", "Contours"];
  const rows = page.analyses.map(({ label, totals }, analysis) =>
    html(
      "tr",
      analysis === current ? "now" : "",
      html("th", { scope: "row" }, label),
      ...[totals.edges, totals.reachableProcedures, totals.contours].map((amount) =>
        html("td", "", figure(amount)),
      ),
    ),
  );
  const head = html("tr", "", ...titles.map((title) => html("th", { scope: "col" }, title)));
  return html("table", "totals", head, ...rows);
}

/**
 * @param {number} analysis
 * @returns {Child[]}
 */
export function overviewPanel(analysis) {
  const { notes, targets } = page.analyses[analysis];
  const row = (/** @type {number} */ site) => {
    const found = targets[site] < 0 ? "not reached" : `→ ${targetCount(site, analysis)}`;
    return siteRow(site, html("span", "amount", found));
  };
  return [
    html(
      "p",
      "kicker",
      `${count(page.procedures, "procedure")}, ${count(page.sites.length, "call")}`,
    ),
    html("p", "finding", "Point at a call, a lambda or a variable. Click to keep it."),
    totalsTable(analysis),
    degradedNote(analysis),
    ...notes.map((note) => html("p", "note", note)),
    html("h3", "", openSites.length > 0 ? "Higher-order calls" : "Every call names its target."),
    rowList(openSites, row),
  ];
}
