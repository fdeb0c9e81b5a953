/** @typedef {Record<string, string | number | boolean | undefined>} Query */

/**
 * @typedef {object} RequestOptions
 * @property {string} [method]
 * @property {string | object} [body] a string is sent as a log, and an object as JSON
 * @property {string} [token]
 * @property {"text" | "blob"} [as] what the answer is, if it is not JSON
 * @property {AbortSignal} [signal]
 * @property {number} [patience] how many milliseconds may pass without a byte, since a dead link reports nothing
 */

/** The status of a request that got no answer, and of one that was given up. */
export const [UNREACHABLE, TIMED_OUT] = [0, -1];

/** A refusal in the service's own words, or a failure of the link. */
export class Problem extends Error {
  /** @param {number} status @param {string} body @param {number} retrySeconds as Retry-After gave them */
  constructor(status, body = "", retrySeconds = 0) {
    let detail = status <= 0 ? "The service cannot be reached" : `The service answered with status ${status}`;
    try {
      detail = JSON.parse(body).detail ?? detail;
    } catch {
      // A proxy's error page is not JSON.
    }
    super(detail);
    this.status = status;
    this.retrySeconds = retrySeconds;
  }

  /** Whether the same request may succeed later. */
  get isTemporary() {
    return this.status < 400 || this.status === 408 || this.status === 429 || this.status >= 500;
  }
}

/** @param {Query} query */
export function queryString(query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return given.length ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : "";
}

/** The address of one of the service's files, also from an embedded page and behind a proxy's prefix. @param {string} path */
export const fileUrl = (path) => new URL(`../../${path}`, import.meta.url).href;

/** @param {string} path @param {Query} query */
export const url = (path, query = {}) => fileUrl("api/v1") + path + queryString(query);

/** @param {string} name */
export const stationPath = (name) => `/stations/${encodeURIComponent(name)}`;

/**
 * @template Answer
 * @param {string} address @param {RequestOptions} options @returns {Promise<Answer>}
 */
export async function request(address, { method, body, token, as, signal, patience = 60_000 } = {}) {
  const json = typeof body === "object";
  const call = new AbortController();
  const abort = () => call.abort();
  let watchdog = setTimeout(abort, patience);
  signal?.addEventListener("abort", abort);
  try {
    const response = await fetch(address, {
      method: method ?? (body === undefined ? "GET" : "POST"),
      headers: {
        Prefer: "handling=strict",
        ...(json && { "Content-Type": "application/json" }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      body: json ? JSON.stringify(body) : body,
      signal: call.signal,
    });
    const answer = watched(response, () => {
      clearTimeout(watchdog);
      watchdog = setTimeout(abort, patience);
    });
    if (!response.ok) {
      throw new Problem(response.status, await answer.text(), Number(response.headers.get("Retry-After")) || 0);
    }
    return as ? /** @type {Answer} */ (await answer[as]()) : JSON.parse((await answer.text()) || "null");
  } catch (failure) {
    throw failure instanceof Problem ? failure : new Problem(call.signal.aborted ? TIMED_OUT : UNREACHABLE);
  } finally {
    clearTimeout(watchdog);
    signal?.removeEventListener("abort", abort);
  }
}

/** The same body, which reports each part as it comes. @param {Response} response @param {() => void} onProgress */
function watched(response, onProgress) {
  const reporter = new TransformStream({
    transform(part, next) {
      onProgress();
      next.enqueue(part);
    },
  });
  return new Response(response.body?.pipeThrough(reporter));
}

/**
 * Gives undefined for a station that has not been heard.
 * @template Answer @param {Promise<Answer>} answer
 */
export const unlessUnknown = (answer) =>
  answer.catch((failure) =>
    failure instanceof Problem && failure.status === 404 ? undefined : Promise.reject(failure),
  );

/**
 * Stores a log. Only XMLHttpRequest can tell how far an upload has come.
 * @param {Blob} log @param {Query} query @param {string} token
 * @param {{onProgress?: (share: number) => void, signal?: AbortSignal}} options
 * @returns {Promise<IngestResult>}
 */
export function upload(log, query, token, { onProgress, signal } = {}) {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open("POST", url("/packets", query));
    call.setRequestHeader("Authorization", `Bearer ${token}`);
    call.setRequestHeader("Prefer", "handling=strict");
    call.setRequestHeader("Content-Type", "application/octet-stream");
    call.upload.onprogress = (event) => onProgress?.(event.loaded / (event.total || 1));
    call.onloadend = () =>
      call.status === 200
        ? resolve(JSON.parse(call.responseText))
        : reject(new Problem(call.status, call.responseText));
    signal?.addEventListener("abort", () => call.abort());
    call.send(log);
  });
}
