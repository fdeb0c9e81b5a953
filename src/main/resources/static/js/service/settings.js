// These answers do not change while the service runs, so all screens share them.
import { fileUrl, request } from "./api.js";
import { Loader } from "./loader.js";

/** @type {Loader<true, MapSettings>} */
const map = new Loader((_, get) => get("/map"));

/** @type {Loader<true, {channels: Channel[]}>} */
const catalogue = new Loader((_, get) => get("/channels"));

/** @type {Loader<true, Map<string, AprsSymbol>>} */
const symbols = new Loader(async (_, get) => {
  /** @type {{symbols: AprsSymbol[]}} */
  const answer = await get("/symbols");
  return new Map(answer.symbols.map((each) => [each.symbol, each]));
});

/** @type {Loader<true, Outline>} */
const outline = new Loader(() => request(fileUrl("outline.json")));

/** Both tables of symbols, once they are known. */
export function allSymbols() {
  symbols.want(true);
  return symbols.answer;
}

/** The world's coasts and borders, once they are known. */
export function worldOutline() {
  outline.want(true);
  return outline.answer;
}

/** The map's tiles, once they are known. */
export function mapSettings() {
  map.want(true);
  return map.answer;
}

/** Every channel with its usual name and unit, in the service's order. It is empty until it has been read. */
export function allChannels() {
  catalogue.want(true);
  return catalogue.answer?.channels ?? [];
}

/** A key stands for itself until the channels are known. @param {string} key @returns {Channel} */
export const channelOf = (key) => allChannels().find((channel) => channel.key === key) ?? { key, name: key };
