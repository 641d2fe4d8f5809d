// The shapes that are drawn over a listing.

import { svg } from "./dom.js";

/** @typedef {{x: number, y: number}} Point */

/**
 * Returns the four points of a cubic curve from one box to another.
 * @param {Box} from
 * @param {Box} to
 * @param {boolean} inChain if so, the opening parenthesis is left free for a badge
 * @returns {Point[]}
 */
function course(from, to, inChain) {
  const unit = from.height;
  const inset = inChain ? Math.min(from.width * 0.75, unit * 4) : unit * 0.25;
  const start = { x: from.x + inset, y: from.y };
  const end = { x: to.x + Math.min(to.width / 2, unit * 1.6), y: to.y };
  const across = end.x - start.x;
  const down = to.y - from.y;
  if (down === 0) {
    const top = start.y - unit * Math.min(1, 0.6 + Math.abs(across) / unit / 30);
    return [start, { x: start.x + across / 6, y: top }, { x: end.x - across / 6, y: top }, end];
  }
  const way = Math.sign(down);
  if (Math.abs(down) < unit * 1.6 && Math.abs(to.x - from.x) < unit * 3) {
    const left = Math.min(from.x, to.x) - unit * 1.3;
    const [here, there] = [from.y + unit / 2, to.y + unit / 2];
    return [
      { x: from.x, y: here },
      { x: left, y: here },
      { x: left, y: there },
      { x: to.x, y: there },
    ];
  }
  start.y += way > 0 ? unit : 0;
  end.y += way > 0 ? 0 : unit;
  if (Math.abs(down) < unit * 1.6) {
    // There is no room between neighbouring lines, so the arrow swings round the far side.
    end.x = to.x + Math.min(to.width * 0.75, unit * 2.8);
    end.y += way * unit;
    const swing = end.y + way * unit * 1.6;

    const lean = (end.x - start.x) / 8;
    return [start, { x: start.x, y: swing }, { x: end.x - lean, y: swing }, end];
  }
  // Longer arrows land further in, so that those to a column of definitions fan out.
  if (!inChain)
    end.x = to.x + Math.min(to.width * 0.9, Math.max(unit, Math.abs(down) * 0.7 - 2 * unit));
  const reach = way * Math.min(Math.abs(end.y - start.y) * 0.4, unit * 5);
  // A chain's way down bows to one side and its way up to the other.
  const bow = (inChain ? -reach : Math.abs(reach)) * 0.45;
  return [
    start,
    { x: start.x + bow + across / 8, y: start.y + reach },
    { x: end.x + bow - across / 4, y: end.y - reach },
    end,
  ];
}

/**
 * @param {string} text
 * @param {Box} box
 * @param {string} look
 */
function badge(text, { x, y, width, height }, look) {
  return svg(
    "g",
    { class: `badge ${look}` },
    svg("rect", { x, y, width, height, rx: height / 2 }),
    svg("text", { x: x + width / 2, y: y + height / 2, "font-size": height * 0.68 }, text),
  );
}

/**
 * Puts each tag above the start of its mark, or as near to the right of that as there is room.
 * @param {Mark[]} marks
 * @param {(extent: Extent) => Box} boxOf
 */
export function tagShapes(marks, boxOf) {
  /** @type {Box[]} */
  const taken = [];
  const inOrder = marks.filter((mark) => mark.tag).sort((a, b) => a.at.start - b.at.start);
  return inOrder.map(({ at, look, tag = "" }) => {
    const marked = boxOf(at);
    const height = marked.height * 0.85;
    const width = Math.max(1, tag.length * 0.42 + 0.4) * height;
    const box = { x: marked.x + height * 0.45 - width, y: marked.y - height * 0.75, width, height };
    const last = taken.at(-1);
    if (last?.y === box.y) box.x = Math.max(box.x, last.x + last.width);
    taken.push(box);
    return badge(tag, box, look);
  });
}

/**
 * @param {Arrow} arrow
 * @param {Box} from
 * @param {Box} to
 */
export function arrowShape(arrow, from, to) {
  const [a, b, c, tip] = course(from, to, arrow.look === "hop");
  const size = from.height * 0.5;
  const angle = Math.atan2(tip.y - c.y, tip.x - c.x);
  const neck = { x: tip.x - Math.cos(angle) * size * 0.8, y: tip.y - Math.sin(angle) * size * 0.8 };
  const d = `M${a.x},${a.y}C${b.x},${b.y} ${c.x},${c.y} ${neck.x},${neck.y}`;
  const middle = {
    x: (a.x + 3 * b.x + 3 * c.x + neck.x) / 8 - size * 0.75,
    y: (a.y + 3 * b.y + 3 * c.y + neck.y) / 8 - size * 0.75,
    width: size * 1.5,
    height: size * 1.5,
  };
  const shape = svg(
    "g",
    { class: `arrow ${arrow.look}${arrow.select ? " selectable" : ""}` },
    svg("path", { class: "halo", d }),
    svg("path", { class: "shaft", d }),
    svg("circle", { cx: a.x, cy: a.y, r: size * 0.3 }),
    svg("polygon", {
      points: `0,0 ${-size},${-size * 0.42} ${-size},${size * 0.42}`,
      transform: `translate(${tip.x} ${tip.y}) rotate(${(angle * 180) / Math.PI})`,
    }),
    arrow.sign && badge(arrow.sign, middle, ""),
  );
  shape.addEventListener("click", (event) => {
    event.stopPropagation();
    arrow.select?.();
  });
  return shape;
}
