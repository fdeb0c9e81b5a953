const api = "/api/v1";
const get = (path) => fetch(api + path).then((response) => response.json());

document.getElementById("map").style.height = "95vh";
const map = L.map("map").setView([45.4, 11], 9);
const { tileUrl, attribution, attributionUrl } = await get("/map");
const credit = Object.assign(document.createElement("a"), { href: attributionUrl, textContent: attribution });
if (tileUrl) L.tileLayer(tileUrl, { attribution: credit.outerHTML }).addTo(map);

const markers = new Map();
const track = L.geoJSON(null, { style: { color: "orange" }, interactive: false }).addTo(map);

// A station of the list and an event of the stream have the same fields.
function show({ station, position, telemetry, late, killed }) {
  if (late || !position) return;
  markers.get(station)?.remove();
  if (killed) return;
  // Names are anyone's text, and Leaflet would take a string for HTML.
  const label = new Text(`${station}: ${telemetry?.values.join(", ") ?? "no telemetry"}`);
  const marker = L.circleMarker([position.latitude, position.longitude], { color: "teal" }).bindPopup(label);
  marker.on("click", async () =>
    track.clearLayers().addData(await get(`/stations/${encodeURIComponent(station)}/track?points=500`)),
  );
  markers.set(station, marker.addTo(map));
}

let stream;
let retry;
function load() {
  const bbox = map.getBounds().toBBoxString();
  clearTimeout(retry);
  stream?.close();
  stream = new EventSource(`${api}/stream?bbox=${bbox}`);
  // After an error answer, such as a 429 or a proxy's 502, a browser does not try again by itself.
  stream.onerror = () => {
    stream.close();
    retry = setTimeout(load, 5000 + 5000 * Math.random());
  };
  stream.onopen = async () =>
    (await get(`/stations?bbox=${bbox}`)).stations.filter(({ station }) => !markers.has(station)).forEach(show);
  for (const name of ["position", "sample"]) stream.addEventListener(name, (event) => show(JSON.parse(event.data)));
}
map.on("moveend", load);
load();
