import { Problem, queryString, request, stationPath, url } from "../api.js";
import { alertBox, div, el, fill, heading } from "../dom.js";
import { iso, micros } from "../format.js";
import { Live } from "../live.js";
import { latestOnly, throttled } from "../pacing.js";
import { onPreferences } from "../preferences.js";
import { AlertRules } from "./alerts.js";
import { Charts } from "./charts.js";
import { definitionEditor } from "./definitions.js";
import { FlightPanel } from "./flight.js";
import { trackPoints } from "./laps.js";
import { rawPackets } from "./packets.js";
import { altitudeProfile } from "./profile.js";
import { receiverTable } from "./receivers.js";
import { latestReadings, title } from "./summary.js";
import { TrackMap } from "./track.js";

const TRACK_POINTS = 5000;

/** The page listens in any case, but says so only of a station that has been heard this lately. */
const LIVE_MILLISECONDS = 3600_000;

/** @param {HTMLElement} main @param {URLSearchParams} query */
export async function show(main, query) {
  const name = query.get("station") ?? "";
  const path = stationPath(name);
  const alert = alertBox();
  const top = div("row spread");
  const readings = el("section", { className: "card", ariaLabel: "Latest readings" });
  const map = new TrackMap();
  const alerts = new AlertRules(() => refresh(false));
  const charts = new Charts(zoom, (time) => map.follow(time), alerts);
  const overTime = div("flight", charts.element, map.element);
  const others = query.get("with") ?? undefined;
  const panel = new FlightPanel();
  const profile = altitudeProfile(path, others);
  const receivers = receiverTable(path, selection, (shown) => map.showReceivers(shown));
  const packets = rawPackets(path);
  /** @type {Channel[]} */
  let channels = [];
  const content = [
    top,
    alert.element,
    panel.element,
    readings,
    overTime,
    profile.element,
    receivers.element,
    packets.element,
    alerts.element,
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

  function selection() {
    return { ...range, with: others };
  }

  /** @param {[from: number, to: number] | undefined} times */
  function zoom(times) {
    range = { from: times && iso(Math.max(0, times[0])), to: times && iso(Math.max(0, times[1])) };
    history.replaceState(null, "", queryString({ station: name, ...selection() }));
    refresh(true);
  }

  /** @param {boolean} refit whether the map should move to the track */
  function refresh(refit) {
    const signal = loading();
    const points = Math.round(Math.min(800, Math.max(200, innerWidth / 2)));
    return alert.attempt(async () => {
      /** @type {[Station, Series, Track, StationDefinitions, {flights: Flight[]}] | undefined} */
      const answers = await Promise.all([
        request(url(path), { signal }),
        request(url(`${path}/readings/series`, { ...selection(), points }), { signal }),
        request(url(`${path}/track`, { ...selection(), points: TRACK_POINTS }), { signal }),
        request(url(`${path}/definitions`), { signal }),
        request(url(`${path}/flights`, selection()), { signal }),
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
      const [station, series, track, definitions, { flights }] = answers;
      const flight = flights.at(-1);
      const [climbMs] = await Promise.all([climbOf(flight, signal), alerts.refresh(station.station, series.channels)]);
      signal.throwIfAborted();
      channels = series.channels;
      const first = !top.isConnected;
      if (first) {
        fill(page, ...content);
      }

      live.element.hidden = Date.now() - Date.parse(station.lastHeard) > LIVE_MILLISECONDS;

      panel.show(flight, climbMs);
      // In a chase car the map matters more than the readings.
      overTime[flight?.predictedLanding && matchMedia("(max-width: 900px)").matches ? "after" : "before"](readings);
      // A floater has too many receivers to draw unasked.
      receivers.element.open ||= first && flight !== undefined && flight.phase !== "float";
      fill(top, ...title(station, definitions, live.element, selection()));
      fill(readings, ...latestReadings(station, definitions));
      readings.hidden = !readings.textContent;
      map.element.hidden = !station.position;
      charts.show(
        series,
        definitions,
        flights,
        range.from && range.to ? [micros(range.from), micros(range.to)] : undefined,
      );
      await map.show(trackPoints(track, Boolean(flight)), station.position, flights, refit);
      await Promise.all([receivers.refresh(), profile.show(flight), packets.refresh()]);
    });
  }

  /** The climb at a flight's last fix, which a series has only as the mean of a bucket. @param {Flight | undefined} flight @param {AbortSignal} signal */
  async function climbOf(flight, signal) {
    const time = flight?.latest.time;
    /** @type {{rows: {values: {climbMs: number}}[]}} */
    const { rows } =
      flight && !flight.landing
        ? await request(url(`${path}/readings`, { from: time, to: time, channels: "climbMs", with: others }), {
            signal,
          })
        : { rows: [] };
    return rows.at(-1)?.values.climbMs;
  }

  onPreferences(() => refresh(false));
  fill(main, fill(page, alert.element));
  await live.follow({ stations: others ? `${name},${others}` : name });
  await refresh(true);
}
