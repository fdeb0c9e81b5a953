export * as L from "../webjars/leaflet/1.9.4/dist/leaflet-src.esm.js";
export { live } from "../webjars/lit-html/3.3.2/directives/live.js";
export { repeat } from "../webjars/lit-html/3.3.2/directives/repeat.js";
export { when } from "../webjars/lit-html/3.3.2/directives/when.js";
export { html, nothing, render } from "../webjars/lit-html/3.3.2/lit-html.js";
export { default as uPlot } from "../webjars/uplot/1.6.30/dist/uPlot.esm.js";
