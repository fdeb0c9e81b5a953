// The type checker reads this in place of libraries.js, whose files come from WebJars.
export * as L from "leaflet";
export { html, nothing, render } from "lit-html";
export { live } from "lit-html/directives/live.js";
export { repeat } from "lit-html/directives/repeat.js";
export { when } from "lit-html/directives/when.js";
export { default as uPlot } from "uplot";
