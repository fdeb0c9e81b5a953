import { HOUR } from "../format/times.js";
import { html, when } from "../libraries.js";
import { navigate, param, stationLink } from "../state/address.js";
import { millisecondsSince } from "../state/clock.js";
import { embedButton } from "../widgets/embed-dialog.js";
import { button } from "../widgets/forms.js";
import { failure, heading, liveBadge } from "../widgets/parts.js";
import { Charts } from "./charts/charts.js";
import { Comparison } from "./comparison.js";
import { CorrectionSection } from "./corrections/section.js";
import { FlightPanel } from "./flight/panel.js";
import { AltitudeProfile } from "./flight/profile.js";
import { header } from "./header.js";
import { RangeBar } from "./range-bar.js";
import { AlertSection } from "./sections/alerts.js";
import { DefinitionSection } from "./sections/definitions.js";
import { FaultSection } from "./sections/faults.js";
import { PacketSection } from "./sections/packets.js";
import { ReceiverSection } from "./sections/receivers.js";
import { StatisticsSection } from "./sections/statistics.js";
import { TrackerSection, trackerList } from "./sections/trackers.js";
import { StationData } from "./station-data.js";
import { latestReadings } from "./tiles.js";
import { TrackMap } from "./track/track-map.js";

/** One station: its state now, its flight, its history and its settings. */
export class StationScreen {
  #data;
  #panel;
  #ranges = new RangeBar();
  #charts = new Charts();
  #map = new TrackMap();
  #trackers = new TrackerSection();
  #profile;
  #receivers;
  #packets;
  #alerts;
  #definitions;
  #statistics;
  #corrections;
  #comparison;
  #faults;

  /** @param {string} name */
  constructor(name) {
    this.#data = new StationData(name);
    this.#panel = new FlightPanel(this.#data);
    this.#profile = new AltitudeProfile(this.#data);
    this.#receivers = new ReceiverSection(this.#data);
    this.#packets = new PacketSection(this.#data);
    this.#alerts = new AlertSection(this.#data);
    this.#definitions = new DefinitionSection(this.#data);
    this.#statistics = new StatisticsSection(this.#data);
    this.#corrections = new CorrectionSection(this.#data);
    this.#comparison = new Comparison(this.#data);
    this.#faults = new FaultSection(this.#data);
  }

  update() {
    this.#data.update();
    for (const part of [
      this.#panel,
      this.#profile,
      this.#receivers,
      this.#packets,
      this.#alerts,
      this.#definitions,
      this.#statistics,
      this.#corrections,
      this.#comparison,
      this.#faults,
    ]) {
      part.update();
    }
    this.#map.show(this.#data, this.#receivers.shown, this.#charts.cursorTime);
  }

  view() {
    const data = this.#data;
    const { carrier, live } = data;
    // The page listens in any case, but "Live" beside a station that fell silent would mislead.
    const isSilent = carrier && millisecondsSince(carrier.lastHeard) > HOUR;
    const badge = liveBadge(live.status(data.isOutdated), isSilent ? "Listening" : "Live");
    return html`
      <div class="page wide station ${data.flight?.predictedLanding ? "chase" : ""}">
        ${carrier ? header(data, carrier, badge) : this.#unheard(badge)} ${trackerList(data)}
        ${failure(live.failed)}
        ${when(
          live.failed && !live.failed.isRetrying,
          () => html`<div class="row"><a class="button" href=${stationLink(data.name)}>Start afresh</a></div>`,
        )}
        ${when(carrier, (heard) => this.#content(heard))}
        ${when(data.trackers.answer, () => [this.#trackers.view(), this.#alerts.view(), this.#corrections.view(), this.#definitions.view()])}
      </div>
      ${this.#alerts.formView()} ${this.#corrections.formView()} ${this.#comparison.formView()}`;
  }

  close() {
    for (const part of [
      this.#data.live,
      this.#panel,
      this.#map,
      this.#alerts,
      this.#corrections,
      this.#comparison,
      this.#faults,
    ]) {
      part.close();
    }
  }

  /** @returns {import("./charts/charts.js").ChartTools} */
  #chartTools() {
    const corrections = this.#corrections;
    return {
      rules: this.#alerts.rules,
      corrections: corrections.all,
      overlay: this.#comparison.overlay,
      pickedKey: corrections.pickedKey,
      onPick: (channel, pick) => corrections.exclude(channel, pick),
      buttonsFor: (channel) => this.#buttonsFor(channel),
      panelFor: (channel) => corrections.panelFor(channel),
    };
  }

  /** An embedded chart follows new packets, so it takes the range only if that does. @param {Channel} channel */
  #buttonsFor(channel) {
    const { name } = this.#data;
    const query = () => ({ station: name, channels: channel.key, last: param("last") });
    return [
      this.#alerts.buttonsFor(channel),
      this.#corrections.buttonFor(channel),
      this.#comparison.buttonFor(channel),
      embedButton("chart", `${channel.name} of ${name}`, 260, query),
    ];
  }

  /** @param {unknown} badge */
  #unheard(badge) {
    const text = "No station of this name has been heard. It will appear here when it is.";
    return html`<div>${heading(this.#data.name, this.#data.trackers.answer ? text : "")}${badge}</div>`;
  }

  /** @param {Station} carrier */
  #content(carrier) {
    const data = this.#data;
    const hasMap = Boolean(carrier.position || data.history.answer?.track.geometry);
    return html`
      ${when(
        data.isFlightUnknown,
        () => html`
          <div class="notice warning row spread">
            The flight that this link names is no longer stored. ${button("Dismiss", () => navigate({ flight: "" }))}
          </div>`,
      )}
      ${this.#panel.view()} ${latestReadings(data, carrier)} ${this.#faults.view()} ${this.#ranges.view(data)}
      <div class="over-time ${data.isOutdated ? "outdated" : ""}">
        ${when(hasMap, () => this.#map.view())} ${this.#charts.view(data, this.#chartTools())}
      </div>
      ${this.#profile.view()} ${this.#statistics.view()} ${this.#receivers.view()} ${this.#packets.view()}`;
  }
}
