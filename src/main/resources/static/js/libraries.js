export * as L from "../webjars/leaflet/1.9.4/dist/leaflet-src.esm.js";
export { default as uPlot } from "../webjars/uplot/1.6.30/dist/uPlot.esm.js";
