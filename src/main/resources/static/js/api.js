/** @typedef {Record<string, string | number | boolean | undefined>} Query */

const MOST_TRIES = 5;

/** A refusal in the service's own words. */
export class Problem extends Error {
  /** @param {number} status @param {string} body */
  constructor(status, body) {
    let detail = status === 0 ? "The service cannot be reached" : `The service answered with status ${status}`;
    try {
      detail = JSON.parse(body).detail ?? detail;
    } catch {
      // A proxy's error page is not JSON.
    }
    super(detail);
    this.status = status;
  }
}

/** @param {Query} query */
export function queryString(query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return given.length ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : "";
}

/** @param {string} path @param {Query} query */
export const url = (path, query = {}) => `api/v1${path}${queryString(query)}`;

/** @param {string} name */
export const stationPath = (name) => `/stations/${encodeURIComponent(name)}`;

/** The address of a station's view. @param {string} name */
export const stationLink = (name) => `?station=${encodeURIComponent(name)}`;

/**
 * @template Answer
 * @param {string} address
 * @param {{method?: string, body?: string | object, token?: string, signal?: AbortSignal}} options a string is sent as a log, an object as JSON
 * @returns {Promise<Answer>}
 */
export async function request(address, { method, body, token, signal } = {}) {
  const json = typeof body === "object";
  const headers = {
    Prefer: "handling=strict",
    ...(json && { "Content-Type": "application/json" }),
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const ask = () =>
    fetch(address, {
      method: method ?? (body === undefined ? "GET" : "POST"),
      headers,
      body: json ? JSON.stringify(body) : body,
      signal,
    }).catch((failure) => Promise.reject(signal?.aborted ? failure : new Problem(0, "")));
  let response = await ask();
  for (let tries = 1; response.status === 429 && tries < MOST_TRIES; tries++) {
    // A little more than asked, and by chance, so that a crowd does not come back all at once.
    const seconds = (Number(response.headers.get("Retry-After")) || 5) * (1 + Math.random() / 2);
    await new Promise((resume) => setTimeout(resume, 1000 * seconds));
    response = await ask();
  }
  const text = await response.text();
  if (!response.ok) {
    throw new Problem(response.status, text);
  }
  return JSON.parse(text || "null");
}

/**
 * Stores a log. Only XMLHttpRequest can tell how far an upload has come.
 * @param {Blob} log @param {Query} query @param {string} token @param {(share: number) => void} onProgress
 * @returns {Promise<IngestResult>}
 */
export function upload(log, query, token, onProgress) {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open("POST", url("/packets", query));
    call.setRequestHeader("Authorization", `Bearer ${token}`);
    call.setRequestHeader("Prefer", "handling=strict");
    call.setRequestHeader("Content-Type", "application/octet-stream");
    call.upload.onprogress = (event) => onProgress(event.loaded / (event.total || 1));
    call.onloadend = () =>
      call.status === 200
        ? resolve(JSON.parse(call.responseText))
        : reject(new Problem(call.status, call.responseText));
    call.send(log);
  });
}
