// The type checker reads this in place of libraries.js, whose files come from WebJars.
export * as L from "leaflet";
export { default as uPlot } from "uplot";
