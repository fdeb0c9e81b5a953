import { Problem } from "./api.js";
import { button, div, el, field } from "./dom.js";

const KEY = "aprs-telemetry.token";

export const rememberedToken = () => localStorage.getItem(KEY);

/**
 * Runs a write with the token, which is asked for once and again only if the service refuses it.
 * @template Result
 * @param {(token: string) => Promise<Result>} write
 */
export async function withToken(write) {
  let token = rememberedToken() ?? (await ask(false));
  while (true) {
    try {
      localStorage.setItem(KEY, token);
      return await write(token);
    } catch (failure) {
      if (!(failure instanceof Problem && failure.status === 401)) {
        throw failure;
      }
      localStorage.removeItem(KEY);
      token = await ask(true);
    }
  }
}

/** Writes that begin together share one dialog. @type {Promise<string> | undefined} */
let asking;

/** @param {boolean} refused */
function ask(refused) {
  asking ??= showDialog(refused).finally(() => {
    asking = undefined;
  });
  return asking;
}

/** @param {boolean} refused @returns {Promise<string>} */
function showDialog(refused) {
  const input = el("input", { type: "password", required: true, autocomplete: "off", pattern: "[ -~]+" });
  const dialog = el("dialog", { className: "card", ariaLabel: "The token" });
  dialog.append(
    el(
      "form",
      { method: "dialog", className: "stack" },
      el("h2", {}, "Writing needs the token"),
      el(
        "p",
        { className: "quiet" },
        "It is in the file ",
        el("code", {}, "data/api-token"),
        " where the service runs, unless ",
        el("code", {}, "APRS_API_TOKEN"),
        " is set. This browser will remember it.",
      ),
      refused && el("p", { className: "notice", role: "alert" }, "The service refused that token."),
      field("Token", input),
      div(
        "row",
        el("button", { className: "primary", value: "ok" }, "Continue"),
        button("Cancel", () => dialog.close()),
      ),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve, reject) => {
    dialog.onclose = () => {
      dialog.remove();
      return dialog.returnValue === "ok"
        ? resolve(input.value.trim())
        : reject(new DOMException("Nothing was sent, since no token was given", "AbortError"));
    };
  });
}
