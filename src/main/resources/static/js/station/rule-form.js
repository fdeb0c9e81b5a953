import { button, div, el, field, fill } from "../dom.js";

const SILENCE = "silence";
const FLIGHT = "flight";

/**
 * The form for one alert rule.
 * @param {Partial<Rule>} rule @param {Channel[]} channels @param {(entered: object) => void} onSave @param {() => void} onCancel
 */
export function ruleForm(rule, channels, onSave, onCancel) {
  const uncharted = rule.channel && !channels.some(({ key }) => key === rule.channel);
  const subject = choice(rule.channel ?? (rule.flight ? FLIGHT : SILENCE), [
    ...channels.map(({ key, name, unit }) => [key, unit ? `${name} (${unit})` : name]),
    ...(uncharted ? [[String(rule.channel), String(rule.channel)]] : []),
    [SILENCE, "Silence"],
    [FLIGHT, "Launch, burst and landing"],
  ]);
  const side = choice(rule.above === undefined ? "below" : "above", [
    ["below", "falls below"],
    ["above", "rises above"],
  ]);
  const format = choice(rule.format ?? "text", [
    ["text", "a sentence, for ntfy"],
    ["json", "JSON, for a chat or a program"],
  ]);
  const value = input("value", rule.below ?? rule.above, { type: "number", step: "any", required: true });
  const lasting = input("for", rule.for, { placeholder: "10m" });
  const margin = input("margin", rule.margin, { type: "number", step: "any", min: "0" });
  const silentFor = input("silentFor", rule.silentFor ?? "1h", { required: true });
  const address = input("url", "", {
    type: "url",
    required: !rule.url,
    placeholder: rule.url ? `${rule.url}, as before` : "https://ntfy.sh/TOPIC",
  });
  const secret = input("secret", "", { placeholder: rule.signed ? "as before" : "whsec_…" });

  /** @returns {[fields: HTMLElement[], entered: object]} */
  function condition() {
    switch (subject.value) {
      case SILENCE:
        return [[field("For", silentFor)], { silentFor: silentFor.value.trim() }];
      case FLIGHT:
        return [[], { flight: true }];
      default:
        return [
          [
            field("When it", side),
            field("Value", value),
            field("For at least", lasting),
            field("Margin to resolve", margin),
          ],
          {
            channel: subject.value,
            [side.value]: value.valueAsNumber,
            for: lasting.value.trim() || undefined,
            margin: margin.value ? margin.valueAsNumber : undefined,
          },
        ];
    }
  }
  const details = div("details");
  subject.onchange = () => fill(details, ...condition()[0]);

  /** @param {Event} event */
  function save(event) {
    event.preventDefault();
    const [url, key] = [address, secret].map((each) => each.value.trim() || undefined);
    onSave({ ...condition()[1], format: format.value, url, secret: key });
  }

  return el(
    "form",
    { className: "stack", onsubmit: save },
    div(
      "rule-fields",
      field("Watch", subject),
      fill(details, ...condition()[0]),
      field("Post to", address),
      field("As", format),
      field("Secret to sign with", secret),
    ),
    div("row", el("button", { className: "primary" }, "Save alert"), button("Cancel", onCancel)),
  );
}

/** @param {string} name @param {string | number | undefined} value @param {Partial<HTMLInputElement>} more */
const input = (name, value, more) => el("input", { name, value: String(value ?? ""), autocomplete: "off", ...more });

/** @param {string} chosen @param {string[][]} options each a value and its label */
const choice = (chosen, options) =>
  el("select", {}, ...options.map(([value, label]) => el("option", { value, selected: value === chosen }, label)));
