import { parseNumber } from "../../format/numbers.js";
import { inFormWords } from "../../format/problems.js";
import { display } from "../../format/units.js";
import { html } from "../../libraries.js";
import { request, url } from "../../service/api.js";
import { withToken } from "../../service/token.js";
import { Action } from "../../state/action.js";
import { Draft } from "../../state/draft.js";
import { usUnits } from "../../state/preferences.js";
import { dialog } from "../../widgets/dialog.js";
import { field, input, select } from "../../widgets/forms.js";
import { notice } from "../../widgets/parts.js";

const [SILENCE, FLIGHT] = ["silence", "flight"];

const LABELS = {
  channel: "Watch",
  below: "Value",
  above: "Value",
  for: "For at least",
  margin: "Margin to resolve",
  silentFor: "Silent for",
  url: "Post to",
  secret: "Secret to sign with",
};

/** The form for one alert rule. Its numbers are in the units that the chart shows. */
export class RuleForm {
  #draft = new Draft();
  #saving = new Action();
  #isUs = usUnits();
  /** It is chosen once, so that saving again after a lost answer makes no second rule. @type {string | undefined} */
  #id;
  #rule;
  #station;
  #channels;
  #onClose;

  /**
   * @param {Partial<Rule>} rule with an id if it exists @param {string} station @param {Channel[]} channels
   * @param {() => void} onClose
   */
  constructor(rule, station, channels, onClose) {
    this.#id = rule.id;
    this.#rule = rule;
    this.#station = station;
    this.#channels = channels;
    this.#onClose = onClose;
  }

  view() {
    const rule = this.#rule;
    const { subject, side, value, lasting, margin, silentFor, address, format, secret, units } = this.#fields();
    const subjects = [
      ...this.#channels.map(({ key, name }) => [key, name]),
      [SILENCE, "Silence"],
      [FLIGHT, "Launch, burst and landing"],
    ];
    const inUnit = units?.unit ? ` (${units.unit})` : "";
    const condition = units
      ? [
          field(
            "When it",
            select(side, [
              ["below", "falls below"],
              ["above", "rises above"],
            ]),
          ),
          field(LABELS.below + inUnit, input(value, { required: true })),
          field(LABELS.for, input(lasting, { placeholder: "10m" })),
          field(LABELS.margin + inUnit, input(margin)),
        ]
      : subject.value === SILENCE
        ? [field(LABELS.silentFor, input(silentFor, { required: true }))]
        : [];
    const placeholder = rule.url ? `${rule.url}, as before` : "https://ntfy.sh/TOPIC";
    return dialog(
      rule.id ? "Edit the alert" : "New alert",
      html`
        <div class="rule-fields">
          ${field(LABELS.channel, select(subject, subjects))} ${condition}
          ${field(LABELS.url, input(address, { type: "url", required: !rule.url, placeholder }))}
          ${field(
            "As",
            select(format, [
              ["text", "Text, for ntfy"],
              ["json", "JSON"],
            ]),
          )}
          ${field(LABELS.secret, input(secret, { placeholder: rule.signed ? "as before" : "whsec_…" }))}
        </div>
        ${notice(inFormWords(this.#saving.error, LABELS))}`,
      {
        submit: "Save alert",
        isBusy: this.#saving.isBusy,
        onSubmit: () => this.#saving.run(() => this.#save()),
        onCancel: this.#onClose,
      },
    );
  }

  #fields() {
    const rule = this.#rule;
    const draft = this.#draft;
    const subject = draft.field("subject", rule.channel ?? (rule.flight ? FLIGHT : SILENCE));
    const channel = this.#channels.find(({ key }) => key === subject.value);
    const units = channel && display(channel, this.#isUs);
    const { below, above, margin } = subject.value === rule.channel ? rule : /** @type {Partial<Rule>} */ ({});
    const threshold = below ?? above;
    return {
      units,
      subject,
      side: draft.field("side", rule.above === undefined ? "below" : "above"),
      value: draft.field("value", threshold === undefined ? "" : String(units?.shown(threshold))),
      lasting: draft.field("for", rule.for),
      margin: draft.field("margin", margin === undefined ? "" : String(tidy(margin * (units?.factor ?? 1)))),
      silentFor: draft.field("silentFor", rule.silentFor ?? "1h"),
      address: draft.field("url"),
      format: draft.field("format", rule.format ?? "text"),
      secret: draft.field("secret"),
    };
  }

  #condition() {
    const { subject, side, value, lasting, margin, silentFor, units } = this.#fields();
    if (!units) {
      return subject.value === SILENCE ? { silentFor: silentFor.value.trim() } : { flight: true };
    }
    // A number that was not touched keeps its exact value, which a conversion there and back might not.
    const kept = subject.value === this.#rule.channel ? this.#rule : {};
    const { edits } = this.#draft;
    return {
      channel: subject.value,
      [side.value]:
        (value.name in edits ? undefined : (kept.below ?? kept.above)) ??
        units.toMetric(parseNumber(LABELS.below, value.value)),
      for: lasting.value.trim() || undefined,
      margin: !(margin.name in edits)
        ? kept.margin
        : margin.value.trim()
          ? tidy(parseNumber(LABELS.margin, margin.value) / units.factor)
          : undefined,
    };
  }

  async #save() {
    const { address, format, secret } = this.#fields();
    const target = {
      url: address.value.trim() || undefined,
      format: format.value,
      secret: secret.value.trim() || undefined,
    };
    const body = { ...this.#condition(), ...target, station: this.#station };
    await withToken(async (token) => {
      this.#id ??= freeId(
        this.#station,
        (await /** @type {Promise<{alerts: Rule[]}>} */ (request(url("/alerts"), { token }))).alerts,
      );
      await request(url(`/alerts/${this.#id}`), { method: "PUT", body, token });
    });
    this.#onClose();
  }
}

/** @param {number} value */
const tidy = (value) => Number(value.toPrecision(6));

/** @param {string} station @param {Rule[]} rules those of all stations */
function freeId(station, rules) {
  const stem =
    station
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-") ?? "alert";
  let count = 1;
  while (rules.some(({ id }) => id === `${stem}.${count}`)) {
    count++;
  }
  return `${stem}.${count}`;
}
