import { number } from "../../format/numbers.js";
import { DAY, iso, micros, zone, zoneName } from "../../format/times.js";
import { display } from "../../format/units.js";
import { html, when } from "../../libraries.js";
import { unlessUnknown, url } from "../../service/api.js";
import { navigate, param } from "../../state/address.js";
import { button, field, inAddress, select } from "../../widgets/forms.js";
import { isOpen, quiet, section, table } from "../../widgets/parts.js";
import { NO_RANGE } from "../range-bar.js";

/** Each period with its title, how much of its start names it, and the period that its row opens. @type {Record<string, [string, number, string]>} */
const PERIODS = { day: ["Day", 10, "day"], month: ["Month", 7, "day"], year: ["Year", 4, "month"] };
const RAIN = { name: "Rain", unit: "mm" };

/** The minimum, mean and maximum of one channel, and the rain, for each day, month or year of the range. */
export class StatisticsSection {
  #data;
  #loader;

  /** @param {import("../station-data.js").StationData} data */
  constructor(data) {
    this.#data = data;
    this.#loader = data.live.loader((/** @type {import("../../service/api.js").Query} */ query, get) =>
      unlessUnknown(/** @type {Promise<Statistics>} */ (get(this.#path, query))),
    );
  }

  update() {
    const { range, history } = this.#data;
    const isWanted = range && history.answer && isOpen("statistics");
    this.#loader.want(
      isWanted ? { every: this.#every, timezone: zoneName(), from: range.from, to: range.to } : undefined,
    );
  }

  view() {
    const title = this.#data.with ? `Statistics of ${this.#data.name}` : "Statistics";
    return section("statistics", title, () => {
      const { answer, answered, isAnswered } = this.#loader;
      return answer?.periods.length && answered
        ? this.#table(answer, answered, !isAnswered)
        : quiet(isAnswered ? "It measured nothing in this range." : "Loading…");
    });
  }

  get #path() {
    return `${this.#data.path}/readings/statistics`;
  }

  /** Unless one was chosen, the period is the shortest that keeps the table short. */
  get #every() {
    const buckets = this.#data.history.answer?.series.buckets ?? [];
    const span = Date.parse(buckets.at(-1)?.until ?? "") - Date.parse(buckets.at(0)?.time ?? "");
    const chosen = param("every") ?? "";
    return Object.hasOwn(PERIODS, chosen) ? chosen : span > 1500 * DAY ? "year" : span > 62 * DAY ? "month" : "day";
  }

  /** @param {Statistics} statistics @param {import("../../service/api.js").Query} query @param {boolean} isOutdated */
  #table({ channels, periods, next }, query, isOutdated) {
    const channel = channels.find(({ key }) => key === param("figures")) ?? channels[0];
    const [title, length, finer] = PERIODS[String(query.every)];
    const hasRain = periods.some(({ rainMm }) => rainMm !== undefined);
    const rain = display(RAIN);
    const rows = periods
      .toReversed()
      .map(({ start, end, rainMm, values }) => [
        button(start.slice(0, length), () => open(start, end, finer)),
        ...cells(channel, values[channel.key]),
        ...(hasRain ? [rainMm === undefined ? "" : rain.text(Math.round(10 * rainMm) / 10)] : []),
        number(values[channel.key]?.count),
      ]);
    const titled = (/** @type {Channel} */ each) => [each.name, display(each).unit].filter(Boolean).join(", ");
    return html`
      <div class="row fields">
        ${field(
          "For each",
          select(
            { ...inAddress("every"), value: this.#every },
            Object.keys(PERIODS).map((each) => [each]),
          ),
        )}
        ${field(
          "Channel",
          select(
            { ...inAddress("figures"), value: channel.key },
            channels.map((each) => [each.key, titled(each)]),
          ),
        )}
        <a class="button" href=${url(this.#path, { ...query, format: "csv" })}>CSV</a>
      </div>
      ${when(next, () => html`<p class="notice warning">These are the first ${number(periods.length)} of the range. The CSV has all.</p>`)}
      <div class="figures ${isOutdated ? "outdated" : ""}">
        ${table([title, "Min", "Mean", "Max", ...(hasRain ? [`Rain, ${rain.unit}`] : []), "Count"], rows)}
      </div>
      <p class="quiet small">
        Only readings in the chosen range count, and days are those of ${zone()}. The CSV has every channel, in the
        station's own units.
      </p>`;
  }
}

/** @param {string} start @param {string} end @param {string} every */
function open(start, end, every) {
  navigate({ ...NO_RANGE, flight: "", from: iso(Math.max(0, micros(start))), to: iso(micros(end) - 1), every });
  document.getElementById("range")?.scrollIntoView();
}

/** A mean gets one decimal more than the extremes have. @param {Channel} channel @param {Figures | undefined} figures */
function cells(channel, figures) {
  if (!figures) {
    return ["", "", ""];
  }
  const { text } = display(channel);
  const decimals = [figures.min, figures.max].map((value) => String(value).split(".")[1]?.length ?? 0);
  const mean = Number(figures.mean.toFixed(/^b\d/.test(channel.key) ? 3 : 1 + Math.max(...decimals)));
  return [text(figures.min), text(mean), text(figures.max)];
}
