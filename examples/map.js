const api = new URL("../api/v1", import.meta.url).href;
const get = (path) => fetch(api + path).then((response) => (response.ok ? response.json() : Promise.reject(response)));
// Names are anyone's text, and Leaflet would take a string for HTML.
const span = (className, textContent) => Object.assign(document.createElement("span"), { className, textContent });

document.getElementById("map").style.height = "95vh";
const map = L.map("map").setView([45.4, 11], 9);
const [{ tileUrl, attribution }, { symbols }] = await Promise.all([get("/map"), get("/symbols")]);
const credit = span("", attribution).outerHTML;
if (tileUrl) L.tileLayer(tileUrl.replace(/^\//, `${new URL(api).origin}/`), { attribution: credit }).addTo(map);
const icons = new Map(symbols.map(({ symbol, icon }) => [symbol, icon]));

function marker({ properties: { station, symbol, count } }, place) {
  // An overlay character stands for the alternate table.
  const icon = count ? "circle-multiple" : icons.get(symbol.replace(/^\w/, "\\"));
  const html = span(`mdi mdi-24px mdi-${icon}`, count);
  const pin = L.marker(place, { icon: L.divIcon({ html, className: "", iconSize: [24, 36] }) });
  return count ? pin : pin.bindTooltip(span("", station));
}
const layer = L.geoJSON(null, { pointToLayer: marker, style: { color: "orange" } }).addTo(map);

let stream;
let due;
async function draw() {
  due = undefined;
  const view = await get(`/map/view?bbox=${map.getBounds().toBBoxString()}&last=1h&limit=500&zoom=${map.getZoom()}`);
  layer.clearLayers().addData(view);
}
// An event only says that it is time to ask again. A heartbeat comes at once, and then every 15 seconds.
function listen() {
  stream?.close();
  stream = new EventSource(`${api}/stream?events=position,sample,heartbeat&bbox=${map.getBounds().toBBoxString()}`);
  for (const name of ["position", "sample", "heartbeat"]) {
    stream.addEventListener(name, () => {
      if (!due) due = setTimeout(draw, name === "heartbeat" ? 0 : 2000);
    });
  }
  // After an error answer, such as a 429 or a proxy's 502, a browser does not try again by itself.
  stream.onerror = () => stream.readyState === EventSource.CLOSED && setTimeout(listen, 5000);
}
map.on("moveend", listen);
listen();
