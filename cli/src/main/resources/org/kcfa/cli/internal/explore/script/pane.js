// A listing that scrolls. Only the lines in sight are in the document, so size costs nothing.

import { arrowShape, tagShapes } from "./arrows.js";
import { html, svg } from "./dom.js";
import { rowOf } from "./rows.js";

/** @import { Listing } from "./listing.js" */

const SPARE_LINES = 20;
const FEW_ARROWS = 6;
const PROBE = "0".repeat(100);

export class Pane {
  /** @type {Scene} */
  #scene = { marks: [], arrows: [] };
  /** @type {Uint8Array | null} */
  #dimmed = null;
  #shownLines = "";
  #revealed = "";
  #listing;
  #probe = html("span", { class: "probe", "aria-hidden": true }, PROBE);
  #rows = html("div", "rows");
  #marks = svg("svg", { class: "marks", "aria-hidden": true });
  #arrows = svg("svg", { class: "arrows", "aria-hidden": true });
  #sheet = html("div", "sheet", this.#probe, this.#marks, this.#rows, this.#arrows);

  /**
   * @param {Listing} listing
   * @param {string} label
   */
  constructor(listing, label) {
    this.#listing = listing;
    const attributes = { class: "pane", tabindex: 0, role: "region", "aria-label": label };
    this.element = html("div", attributes, this.#sheet);
    this.element.style.setProperty("--digits", String(`${listing.lines}`.length));
    this.element.style.setProperty("--lines", String(listing.lines));
    this.element.addEventListener("scroll", () => this.#fill());
    const resizes = new ResizeObserver(() => this.draw(this.#scene, this.#dimmed));
    resizes.observe(this.element);
    resizes.observe(this.#probe);
  }

  /** The size of one character, in pixels. */
  get #cell() {
    const { width, height } = this.#probe.getBoundingClientRect();
    return { width: width / PROBE.length, height };
  }

  /**
   * @param {Scene} scene
   * @param {Uint8Array | null} dimmed
   */
  draw(scene, dimmed) {
    if (dimmed !== this.#dimmed) this.#shownLines = "";
    this.#scene = scene;
    this.#dimmed = dimmed;
    this.#fill();
    const cell = this.#cell;
    const box = (/** @type {Extent} */ extent) => this.#box(extent, cell);
    const size = (/** @type {Mark} */ { at }) => at.end - at.start;
    const outerFirst = scene.marks.toSorted((a, b) => size(b) - size(a));
    const outlines = scene.marks.filter((mark) => mark.look.includes("chosen"));
    this.#marks.replaceChildren(
      ...outerFirst.map(({ at, look }) => svg("rect", { ...box(at), rx: 5, class: look })),
      ...outlines.map(({ at, look }) =>
        svg("rect", { ...box(at), rx: 5, class: `${look} outline` }),
      ),
    );
    this.#arrows.classList.toggle("crowded", scene.arrows.length > FEW_ARROWS);
    this.#arrows.replaceChildren(
      ...scene.arrows.map((arrow) => arrowShape(arrow, box(arrow.from), box(arrow.to))),
      ...tagShapes(scene.marks, box),
    );
  }

  #fill() {
    const { height } = this.#cell;
    if (height === 0) return;
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / height / SPARE_LINES - 1) * SPARE_LINES);
    const wanted = Math.ceil(clientHeight / height) + 3 * SPARE_LINES;
    const length = Math.min(wanted, this.#listing.lines - first);
    if (this.#shownLines === `${first} ${length}`) return;
    this.#shownLines = `${first} ${length}`;
    this.#rows.style.setProperty("--first", String(first));
    this.#rows.replaceChildren(
      ...Array.from({ length }, (_, i) => rowOf(this.#listing, first + i, this.#dimmed)),
    );
  }

  /**
   * Returns the box around the first line of an extent.
   * @param {Extent} extent
   * @param {{width: number, height: number}} cell
   * @returns {Box}
   */
  #box(extent, { width, height }) {
    const { start, end } = this.#listing.firstLine(extent);
    const column = this.#listing.columnOf(start);
    return {
      x: column * width - 1,
      y: (this.#listing.lineOf(start) + 0.1) * height,
      width: (this.#listing.columnOf(end) - column) * width + 2,
      height: 0.8 * height,
    };
  }

  /**
   * Returns the offset of the character under the pointer, or -1.
   * @param {MouseEvent} event
   */
  offsetAt(event) {
    const { left, top } = this.#sheet.getBoundingClientRect();
    const { width, height } = this.#cell;
    return this.#listing.offsetAt(
      Math.floor((event.clientY - top) / height),
      Math.floor((event.clientX - left) / width),
    );
  }

  /**
   * Scrolls so that some extents are in sight, or the first if not all fit.
   * @param {Extent[]} extents
   */
  reveal(extents) {
    if (extents.length === 0) return;
    const cell = this.#cell;
    const view = this.element;
    const boxes = extents.map((extent) => this.#box(extent, cell));
    const tops = boxes.map((box) => box.y + this.#sheet.offsetTop);
    let [top, bottom] = [Math.min(...tops), Math.max(...tops) + cell.height];
    if (bottom - top > view.clientHeight - cell.height) {
      [top, bottom] = [tops[0], tops[0] + cell.height];
    }
    if (top < view.scrollTop || bottom > view.scrollTop + view.clientHeight) {
      view.scrollTop = (top + bottom - view.clientHeight) / 2;
      this.#fill();
    }
    const left = boxes[0].x + this.#sheet.offsetLeft;
    if (left < view.scrollLeft || left > view.scrollLeft + view.clientWidth - 8 * cell.width) {
      view.scrollLeft = left - view.clientWidth / 2;
    }
  }

  /**
   * Reveals extents once, and then leaves the scrolling to the reader until they change.
   * @param {Extent[]} extents
   */
  follow(extents) {
    const key = JSON.stringify(extents);
    if (key !== this.#revealed) this.reveal(extents);
    this.#revealed = key;
  }
}
