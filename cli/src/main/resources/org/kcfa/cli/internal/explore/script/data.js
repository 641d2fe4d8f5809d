/** @returns {Promise<Page>} */
function unpack() {
  const packed = atob(document.getElementById("data")?.textContent ?? "");
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < packed.length; i++) bytes[i] = packed.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

export const page = await unpack();

/** @type {Set<number>[]} */
const hashedSets = [];

/**
 * Returns one of the page's sets; -1 is the empty one of unreachable code.
 * @param {number} index
 */
export function setAt(index) {
  hashedSets[index + 1] ??= new Set(page.sets[index]);
  return hashedSets[index + 1];
}

/** @param {string} spec */
export function analysisNamed(spec) {
  return page.analyses.findIndex((analysis) => analysis.spec === spec);
}

/** @param {number} procedure or -1 */
export function procedureLabel(procedure) {
  return procedure < 0 ? "top level" : page.things[procedure].label;
}
