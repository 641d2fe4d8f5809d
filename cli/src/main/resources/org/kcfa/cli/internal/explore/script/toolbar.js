// The bar at the top: the views, the analysis, and the page's looks.

import { page } from "./data.js";
import { button, html } from "./dom.js";
import { helpDialog } from "./keys.js";
import { changes, state, update } from "./state.js";

const rootElement = document.documentElement;

function switchTheme() {
  const byDefault = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  rootElement.dataset.theme =
    (rootElement.dataset.theme ?? byDefault) === "dark" ? "light" : "dark";
}

/** @param {number} factor */
function scaleCode(factor) {
  const scale = Number(rootElement.style.getPropertyValue("--zoom") || 1) * factor;
  rootElement.style.setProperty("--zoom", String(Math.max(0.5, Math.min(scale, 2.5))));
}

function analysisControl() {
  const last = page.analyses.length - 1;
  const slider = html("input", {
    id: "analysis",
    type: "range",
    min: 0,
    max: last,
    "aria-label": "Analysis",
  });
  slider.addEventListener("input", () => update({ analysis: slider.valueAsNumber }));
  const stops = page.analyses.map(({ label, spec }, analysis) =>
    button({ tabindex: -1, title: spec }, () => update({ analysis }), label),
  );
  changes.addEventListener("change", () => {
    slider.valueAsNumber = state.analysis;
    slider.ariaValueText = page.analyses[state.analysis].label;
    for (const [analysis, stop] of stops.entries())
      stop.ariaPressed = String(analysis === state.analysis);
  });
  const control = html("div", "control", html("div", "stops", ...stops), slider);
  control.style.setProperty("--stops", String(stops.length));
  return control;
}

/** @param {{name: string, title: string}[]} views */
export function toolbar(views) {
  const tabs = views.map(({ name, title }) => button("", () => update({ view: name }), title));
  changes.addEventListener("change", () => {
    for (const [i, tab] of tabs.entries()) tab.ariaPressed = String(views[i].name === state.view);
  });
  const { name } = page.files[0];
  /** @type {(label: string, action: () => void, text: string) => HTMLElement} */
  const tool = (label, action, text) => button({ title: label, "aria-label": label }, action, text);
  return html(
    "header",
    "toolbar",
    html(
      "h1",
      { title: name },
      html("span", "brand", "kcfa"),
      html("span", "file", name.replace(/.*\//, "")),
    ),
    html("nav", { "aria-label": "Views" }, ...tabs),
    analysisControl(),
    html(
      "div",
      "tools",
      tool("Smaller code", () => scaleCode(1 / 1.125), "A−"),
      tool("Larger code", () => scaleCode(1.125), "A+"),
      tool("Light or dark", switchTheme, "◐"),
      tool("Keys and signs", () => helpDialog.showModal(), "?"),
    ),
  );
}
