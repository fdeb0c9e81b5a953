import { date } from "../../format/times.js";
import { display } from "../../format/units.js";
import { html, when } from "../../libraries.js";
import { amend, param } from "../../state/address.js";
import { appearance } from "../../state/preferences.js";
import { memoized } from "../../state/redraw.js";
import { button, field, select } from "../../widgets/forms.js";
import { isOpen, quiet, section } from "../../widgets/parts.js";
import { legsOf } from "./profile-legs.js";
import { drawProfile } from "./profile-picture.js";

const POINTS = 2000;

/** Any reading of a flight against its altitude. */
export class AltitudeProfile {
  #canvas = Object.assign(document.createElement("canvas"), { className: "profile", role: "img" });
  #data;
  #series;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#series = data.live.loader(async (/** @type {{flight: Flight, with: string}} */ question, get) => {
      const { launch, latest } = question.flight;
      /** @type {Series} */
      const series = await get(`${data.path}/readings/series`, {
        from: launch.time,
        to: latest.time,
        points: POINTS,
        with: question.with,
      });
      // Two trackers' altitudes differ, so each reading is drawn against its own tracker's.
      return (series.trackers ?? [series]).flatMap((tracker, index) =>
        tracker.channels
          .filter(({ key }) => key !== "altitudeM" && !/^b\d$/.test(key))
          .map((channel) => ({
            id: index ? `${channel.key}@${tracker.station}` : channel.key,
            title: index ? `${channel.name} of ${tracker.station}` : channel.name,
            channel,
            tracker,
            flight: question.flight,
          })),
      );
    });
  }

  update() {
    const { flight } = this.#data;
    this.#series.want(flight && isOpen("profile") ? { flight, with: this.#data.with } : undefined);
  }

  view() {
    return when(this.#data.flight, () => section("profile", "Against altitude", () => this.#content()));
  }

  #content() {
    const offered = this.#series.answer;
    const chosen =
      offered?.find(({ id }) => id === param("profile")) ??
      offered?.find(({ channel }) => display(channel, true).unit === "°F") ??
      offered?.at(0);
    if (!offered || !chosen) {
      return quiet(offered ? "The flight has no readings besides its altitude." : "Loading…");
    }
    const hasPoints = this.#paint(chosen.tracker, chosen.channel, chosen.flight, appearance());
    const choice = { value: chosen.id, onInput: (/** @type {string} */ profile) => amend({ profile }) };
    const save = () => {
      const download = `${chosen.tracker.station}-${chosen.channel.key}.png`.replace(/[^\w.-]/g, "_");
      Object.assign(document.createElement("a"), { href: this.#canvas.toDataURL("image/png"), download }).click();
    };
    return html`
      <div class="row fields">
        ${field(
          "Reading",
          select(
            choice,
            offered.map(({ id, title }) => [id, title]),
          ),
        )}
        ${button("Save as image", save, { disabled: !hasPoints })}
      </div>
      ${hasPoints ? this.#canvas : quiet("None of these readings has an altitude.")}`;
  }

  #paint = memoized(
    /** @param {Series} series @param {Channel} channel @param {Flight} flight @param {string} _appearance */
    (series, channel, flight, _appearance) => {
      const [across, up] = [display(channel), display({ unit: "m" })];
      const legs = legsOf(series.buckets, channel.key, flight).map(({ name, points }) => ({
        name,
        points: points.map(([value, altitude]) => [across.convert(value), up.convert(altitude)]),
      }));
      const title = `${series.station}: ${channel.name} against altitude, ${date(flight.launch.time)}`;
      this.#canvas.setAttribute("aria-label", title);
      if (legs.length) {
        drawProfile(this.#canvas, legs, title, [
          `${channel.name}${across.unit ? ` (${across.unit})` : ""}`,
          `Altitude (${up.unit})`,
        ]);
      }
      return legs.length > 0;
    },
  );
}
