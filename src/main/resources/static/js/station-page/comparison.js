import { iso, micros } from "../format/times.js";
import { html, when } from "../libraries.js";
import { stationPath, unlessUnknown } from "../service/api.js";
import { Loader, TYPING_MILLISECONDS } from "../service/loader.js";
import { navigate, param } from "../state/address.js";
import { Draft } from "../state/draft.js";
import { redraw } from "../state/redraw.js";
import { dialog } from "../widgets/dialog.js";
import { button, field, input, select } from "../widgets/forms.js";
import { failure, notice } from "../widgets/parts.js";
import { chartPoints } from "./station-data.js";

/** The URL names the chart in "compare". With "against" and "of" it shows that station's channel, and else the year before. */
const NONE = { compare: "", against: "", of: "" };
const CHOICES = [
  ["year", "The same period a year before"],
  ["station", "Another station"],
];

/** A second curve on one chart. */
export class Comparison {
  /** The channel whose form is open. @type {Channel | undefined} */
  #editing;
  #draft = new Draft();
  #other = new Loader(
    (/** @type {string} */ name, get) => unlessUnknown(/** @type {Promise<Station>} */ (get(stationPath(name)))),
    TYPING_MILLISECONDS,
  );
  #data;
  #loader;

  /** @param {import("./station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#loader = data.live.loader(
      async (
        /** @type {{chart: string, station: string, key: string, from: number, to: number, shift: number}} */ question,
        get,
      ) => {
        const { chart, station, key, from, to, shift } = question;
        const query = {
          channels: key,
          from: iso(Math.max(0, from - shift)),
          to: iso(Math.max(0, to - shift)),
          points: chartPoints(),
        };
        /** @type {Series | undefined} */
        const series = await unlessUnknown(get(`${stationPath(station)}/readings/series`, query));
        return /** @type {import("./charts/layout.js").Overlay} */ ({
          chart,
          key,
          series,
          shift,
          title: shift ? "A year before" : station,
        });
      },
    );
  }

  get overlay() {
    return this.#loader.answer;
  }

  update() {
    const { range, history, lastHeard, name } = this.#data;
    const [chart, against] = [param("compare"), param("against")];
    const buckets = history.answer?.series.buckets ?? [];
    const [from, to] = [range?.from ?? buckets.at(0)?.time, range?.to ?? lastHeard].map((time) => micros(time ?? ""));
    this.#loader.want(
      chart && from <= to
        ? {
            chart,
            station: against ?? name,
            key: param("of") ?? chart,
            from,
            to,
            shift: against ? 0 : yearBefore(from),
          }
        : undefined,
    );
    this.#other.want((this.#editing && this.#isAgainstStation && this.#draft.edits.station?.trim()) || undefined);
  }

  close() {
    this.#editing = undefined;
    this.#other.close();
    redraw();
  }

  /** @param {Channel} channel */
  buttonFor(channel) {
    const pressed = param("compare") === channel.key;
    const open = () => {
      this.#editing = channel;
      this.#draft.forget();
    };
    return button("Compare", pressed ? () => navigate(NONE) : open, { label: `Compare ${channel.name}`, pressed });
  }

  formView() {
    const chart = this.#editing;
    if (!chart) {
      return undefined;
    }
    const { answer, isAnswered } = this.#other;
    const channels = (isAnswered && answer?.latest) || [];
    const chosen = [this.#draft.edits.of, chart.key, channels[0]?.key].find((key) =>
      channels.some((each) => each.key === key),
    );
    const content = html`
      ${field("With", select(this.#draft.field("with", "year"), CHOICES))}
      ${when(
        this.#isAgainstStation,
        () => html`
          ${field("Station", input(this.#draft.field("station"), { placeholder: "N0CALL-1", required: true }))}
          ${when(chosen, (value) =>
            field(
              "Its channel",
              select(
                { ...this.#draft.field("of"), value },
                channels.map(({ key, name }) => [key, name]),
              ),
            ),
          )}
          ${notice(isAnswered && !chosen ? `That station has ${answer ? "no readings" : "not been heard"}.` : undefined)}
          ${failure(this.#other)}`,
      )}`;
    return dialog(`Compare ${chart.name}`, content, {
      submit: "Show",
      isBusy: this.#isAgainstStation && !chosen,
      onSubmit: () => {
        navigate({ ...NONE, compare: chart.key, ...(chosen && { against: answer?.station, of: chosen }) });
        this.close();
      },
      onCancel: () => this.close(),
    });
  }

  get #isAgainstStation() {
    return this.#draft.edits.with === "station";
  }
}

/** How many microseconds earlier the same day of the year before was. @param {number} time in microseconds */
function yearBefore(time) {
  const day = new Date(Math.floor(time / 1000));
  return 1000 * (day.getTime() - day.setUTCFullYear(day.getUTCFullYear() - 1));
}
