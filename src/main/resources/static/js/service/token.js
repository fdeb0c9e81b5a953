import { html, when } from "../libraries.js";
import { preference, setPreference } from "../state/preferences.js";
import { ask } from "../widgets/dialog.js";
import { Problem } from "./api.js";

/** Writes that begin together share one dialog. @type {Promise<string> | undefined} */
let asking;

export const rememberedToken = () => preference("token");

/**
 * Runs a write with the token, which is asked for once and again only if the service refuses it.
 * @template Result
 * @param {(token: string) => Promise<Result>} write
 */
export async function withToken(write) {
  for (let wasRefused = false; ; wasRefused = true) {
    const token = rememberedToken() ?? (await askForToken(wasRefused));
    try {
      return await forgettingRefused(write(token));
    } catch (failure) {
      if (!isRefusal(failure)) {
        throw failure;
      }
    }
  }
}

/**
 * Forgets the token if the service refuses it, so that the page offers to enter it again.
 * @template Result @param {Promise<Result>} answer
 */
export const forgettingRefused = (answer) =>
  answer.catch((failure) => {
    if (isRefusal(failure)) {
      setPreference("token", undefined);
    }
    throw failure;
  });

/** A gateway's token gets a 403, and is of no use to the page either. @param {unknown} failure */
const isRefusal = (failure) => failure instanceof Problem && [401, 403].includes(failure.status);

/** @param {boolean} wasRefused */
function askForToken(wasRefused) {
  asking ??= ask(
    "This needs the token",
    html`
      <p class="quiet">
        It is in the file <code>data/api-token</code> where the service runs, or with the Debian package in
        <code>/var/lib/aprs-telemetry/api-token</code>, unless <code>APRS_API_TOKEN</code> is set. This browser will
        remember it.
      </p>
      ${when(wasRefused, () => html`<p class="notice" role="alert">The service refused that token.</p>`)}
      <label class="field">
        <span>Token</span><input name="token" type="password" required autocomplete="off" pattern=" *[!-~][ -~]*">
      </label>`,
    "Continue",
  )
    .then((entered) => {
      const token = String(entered.get("token")).trim();
      setPreference("token", token);
      return token;
    })
    .finally(() => {
      asking = undefined;
    });
  return asking;
}
