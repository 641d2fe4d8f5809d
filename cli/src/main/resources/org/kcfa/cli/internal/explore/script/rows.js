import { html } from "./dom.js";
import { advance, INKS } from "./listing.js";

/** @import { Listing } from "./listing.js" */

/**
 * Returns a character that is not plain ASCII, held to its cells whatever font has it.
 * @param {string} character
 * @param {number} columns
 */
function cell(character, columns) {
  const invisible = /[\p{C}\p{Zl}\p{Zp}]/u.test(character) && !/[\t\f]/.test(character);
  const node = html("span", "cell", invisible ? "\ufffd" : character.trim());
  node.style.width = `${columns}ch`;
  return node;
}

/**
 * Returns one line of a listing, with its number.
 * @param {Listing} listing
 * @param {number} line
 * @param {Uint8Array | null} dimmed for each character, whether it is unreachable
 */
export function rowOf(listing, line, dimmed) {
  const { text, inks, files } = listing;
  const end = listing.endOf(line);
  const file = files.findLast((one) => one.start <= end);
  const number = line - listing.lineOf(file?.start ?? 0) + 1;
  const row = html("div", { class: "row", "data-line": number });
  if (files.length > 1 && number === 1) row.dataset.file = file?.name;
  let column = 0;
  for (let start = listing.starts[line], stop = start; start < end; start = stop) {
    while (stop < end && inks[stop] === inks[start] && dimmed?.[stop] === dimmed?.[start]) stop++;
    const run = html("span", `${INKS[inks[start]]}${dimmed?.[start] ? " dead" : ""}`);
    for (const [piece, plain] of text.slice(start, stop).matchAll(/([ -~]+)|./gsu)) {
      const columns = plain ? plain.length : advance(piece, column);
      run.append(plain ?? cell(piece, columns));
      column += columns;
    }
    row.append(run);
  }
  return row;
}
