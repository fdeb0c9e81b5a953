// A view's features, sorted by what they are.

/** @typedef {MarkerProperties & {id: string, latitude: number, longitude: number}} Marker */
/** @typedef {{count: number, bbox: number[], latitude: number, longitude: number}} Cluster */
/** @typedef {{station: string, kind: string, lines: number[][][]}} Tail */
/** @typedef {{markers: Marker[], clusters: Cluster[], tails: Tail[], count: number}} View */

/** @param {MapFeature[]} features @returns {View} */
export function viewOf(features) {
  /** @type {Map<string, Marker>} */
  const markers = new Map();
  /** @type {Cluster[]} */
  const clusters = [];
  for (const { geometry, properties } of features) {
    const [longitude, latitude] = /** @type {number[]} */ (geometry.coordinates);
    if (properties.type === "station") {
      // Several owners may each keep an object of one name.
      const id = markers.has(properties.station) ? `${properties.station} by ${properties.owner}` : properties.station;
      markers.set(id, { ...properties, id, latitude, longitude });
    } else if (properties.type === "cluster") {
      clusters.push({ ...properties, latitude, longitude });
    }
  }
  const tails = features.flatMap(({ geometry: { type, coordinates }, properties }) =>
    properties.type === "tail"
      ? {
          station: properties.station,
          kind: markers.get(properties.station)?.kind ?? "other",
          lines: /** @type {number[][][]} */ (type === "LineString" ? [coordinates] : coordinates),
        }
      : [],
  );
  const count = clusters.reduce((sum, cluster) => sum + cluster.count, markers.size);
  return { markers: [...markers.values()], clusters, tails, count };
}

/** The same meridian, on the turn of the world that is nearest to the middle. @param {number} longitude @param {number} middle */
export const nearestTurn = (longitude, middle) => longitude + 360 * Math.round((middle - longitude) / 360);

/**
 * West, south, east and north of everything in a view. East is beyond 180 if the way across the antimeridian is shorter.
 * @param {View} view
 */
export function extentOf({ markers, clusters, tails }) {
  const points = [
    ...markers.map(({ latitude, longitude }) => [longitude, latitude]),
    ...tails.flatMap(({ lines }) => lines.flat()),
    ...clusters.flatMap(({ bbox }) => [bbox.slice(0, 2), bbox.slice(2)]),
  ];
  const latitudes = points.map(([, latitude]) => latitude);
  const [plain, across] = [0, 180].map((middle) => {
    const longitudes = points.map(([longitude]) => nearestTurn(longitude, middle));
    return [Math.min(...longitudes), Math.min(...latitudes), Math.max(...longitudes), Math.max(...latitudes)];
  });
  return across[2] - across[0] < Math.min(180, plain[2] - plain[0]) ? across : plain;
}

/**
 * The marker of a name. Where several owners have one, it is that owner's. A sonde's owner changes as it flies.
 * @param {View} view @param {string | undefined} name @param {string | undefined} owner
 */
export function markerOf({ markers }, name, owner) {
  const named = markers.filter(({ station }) => station === name);
  return named.find((marker) => marker.owner === owner) ?? named.at(0);
}
