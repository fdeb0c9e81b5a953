import { Problem, queryString, request, stationPath, url } from "../api.js";
import { alertBox, div, el, fill, heading } from "../dom.js";
import { iso, micros } from "../format.js";
import { Live } from "../live.js";
import { latestOnly, throttled } from "../pacing.js";
import { onPreferences } from "../preferences.js";
import { Charts } from "./charts.js";
import { definitionEditor } from "./definitions.js";
import { rawPackets } from "./packets.js";
import { latestReadings, title } from "./summary.js";
import { TrackMap, trackPoints } from "./track.js";

const TRACK_POINTS = 5000;

/** @param {HTMLElement} main @param {URLSearchParams} query */
export async function show(main, query) {
  const name = query.get("station") ?? "";
  const path = stationPath(name);
  const alert = alertBox();
  const top = div("row spread");
  const readings = el("section", { className: "card", ariaLabel: "Latest readings" });
  const map = new TrackMap();
  const charts = new Charts(zoom, (time) => map.follow(time));
  const packets = rawPackets(path);
  /** @type {Channel[]} */
  let channels = [];
  const content = [
    top,
    alert.element,
    readings,
    div("flight", charts.element, map.element),
    packets.element,
    definitionEditor(
      path,
      () => channels,
      () => refresh(false),
    ),
  ];
  const page = div("page wide");
  const loading = latestOnly();
  const refreshSoon = throttled(700, () => refresh(false));
  const live = new Live(refreshSoon, refreshSoon);
  let range = { from: query.get("from") ?? undefined, to: query.get("to") ?? undefined };

  /** @param {[from: number, to: number] | undefined} times */
  function zoom(times) {
    range = { from: times && iso(Math.max(0, times[0])), to: times && iso(Math.max(0, times[1])) };
    history.replaceState(null, "", queryString({ station: name, ...range }));
    refresh(true);
  }

  /** @param {boolean} refit whether the map should move to the track */
  function refresh(refit) {
    const signal = loading();
    const points = Math.round(Math.min(800, Math.max(200, innerWidth / 2)));
    return alert.attempt(async () => {
      /** @type {[Station, Series, Track, StationDefinitions] | undefined} */
      const answers = await Promise.all([
        request(url(path), { signal }),
        request(url(`${path}/readings/series`, { ...range, points }), { signal }),
        request(url(`${path}/track`, { ...range, points: TRACK_POINTS }), { signal }),
        request(url(`${path}/definitions`), { signal }),
      ]).catch((failure) =>
        failure instanceof Problem && failure.status === 404 ? undefined : Promise.reject(failure),
      );
      if (!answers) {
        fill(
          page,
          heading(name, "No station of this name has been heard. It will appear here when it is."),
          alert.element,
          live.element,
        );
        return;
      }
      const [station, series, track, definitions] = answers;
      channels = series.channels;
      if (!top.isConnected) {
        fill(page, ...content);
      }
      const lines = trackPoints(track);
      fill(top, ...title(station, definitions, live.element, range));
      fill(readings, ...latestReadings(station, definitions));
      readings.hidden = !readings.textContent;
      map.element.hidden = !station.position;
      charts.show(series, definitions, range.from && range.to ? [micros(range.from), micros(range.to)] : undefined);
      await Promise.all([map.show(lines, station.position, refit), packets.refresh()]);
    });
  }

  onPreferences(() => refresh(false));
  fill(main, fill(page, alert.element));
  await live.follow({ stations: name });
  await refresh(true);
}
