// The shapes that are drawn over a listing.

import { svg } from "./dom.js";

/** @typedef {{x: number, y: number}} Point */

/**
 * Returns the four points of a cubic curve from one box to another.
 * @param {Box} from
 * @param {Box} to
 * @returns {Point[]}
 */
function course(from, to) {
  const unit = from.height;
  const start = { x: from.x + unit * 0.25, y: from.y };
  const end = { x: to.x + Math.min(to.width / 2, unit * 1.6), y: to.y };
  const across = end.x - start.x;
  const down = to.y - from.y;
  if (down === 0) {
    const lift = unit * Math.min(1.1, 0.65 + Math.abs(across) / unit / 25);
    const lean = across / 6;
    return [
      start,
      { x: start.x + lean, y: start.y - lift },
      { x: end.x - lean, y: end.y - lift },
      end,
    ];
  }
  const way = Math.sign(down);
  start.y += way > 0 ? unit : 0;
  end.y += way > 0 ? 0 : unit;
  if (Math.abs(down) < unit * 1.6 && Math.abs(across) > unit) {
    // There is no room between neighbouring lines, so the arrow swings round the far side.
    end.y += way * unit;
    const swing = end.y + way * unit * 1.1;
    return [start, { x: start.x, y: swing }, { x: end.x - across / 5, y: swing }, end];
  }
  const reach = way * Math.min(Math.abs(end.y - start.y) * 0.55, unit * 5);
  const bow = Math.abs(across) < unit * 2 ? Math.min(Math.abs(down) * 0.3, unit * 2) : 0;
  return [
    start,
    { x: start.x + bow, y: start.y + reach },
    { x: end.x + bow - across / 6, y: end.y - reach },
    end,
  ];
}

/**
 * @param {string} text
 * @param {Point} centre
 * @param {number} radius
 * @param {string} look
 */
export function badge(text, { x, y }, radius, look) {
  const width = Math.max(2, text.length * 0.72 + 1) * radius;
  const shape = { x: x - width / 2, y: y - radius, width, height: 2 * radius, rx: radius };
  return svg(
    "g",
    { class: `badge ${look}` },
    svg("rect", shape),
    svg("text", { x, y, "font-size": radius * 1.3 }, text),
  );
}

/**
 * @param {Arrow} arrow
 * @param {Box} from
 * @param {Box} to
 */
export function arrowShape(arrow, from, to) {
  const [a, b, c, tip] = course(from, to);
  const size = from.height * 0.5;
  const angle = Math.atan2(tip.y - c.y, tip.x - c.x);
  const neck = { x: tip.x - Math.cos(angle) * size * 0.8, y: tip.y - Math.sin(angle) * size * 0.8 };
  const d = `M${a.x},${a.y}C${b.x},${b.y} ${c.x},${c.y} ${neck.x},${neck.y}`;
  const middle = {
    x: (a.x + 3 * b.x + 3 * c.x + neck.x) / 8,
    y: (a.y + 3 * b.y + 3 * c.y + neck.y) / 8,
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
    arrow.sign && badge(arrow.sign, middle, size * 0.68, ""),
  );
  shape.addEventListener("click", (event) => {
    event.stopPropagation();
    arrow.select?.();
  });
  return shape;
}
