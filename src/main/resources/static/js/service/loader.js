import { messageOf } from "../state/action.js";
import { redraw } from "../state/redraw.js";
import { Problem, request, TIMED_OUT, url } from "./api.js";
import { backoff } from "./backoff.js";

/** @typedef {import("./api.js").Query} Query */
/** @typedef {import("./api.js").RequestOptions} RequestOptions */
/** @typedef {<Answer>(path: string, query?: Query, options?: RequestOptions) => Promise<Answer>} Get */

/** How long a loader waits for more typing. */
export const TYPING_MILLISECONDS = 250;

const FIRST_PATIENCE = 10_000;
const LONGEST_PATIENCE = 160_000;

/**
 * Keeps the service's last answer to one question. A running request is never aborted for a newer one, which on a slow
 * link would leave nothing to show. It finishes, and then one more runs. A failure is tried again, with backoff.
 * @template Question, Answer
 */
export class Loader {
  /** @type {Answer | undefined} */
  answer;
  /** The question that the answer is for. @type {Question | undefined} */
  answered;
  /** Why the last request failed. @type {string | undefined} */
  error;
  /** Whether that failure is being tried again. */
  isRetrying = false;
  /** When the request that gave the answer began. */
  loadedAt = 0;
  /** @type {Question | undefined} */
  #question;
  /** Since when a refresh has waited to begin. @type {number | undefined} */
  #dueSince;
  /** @type {{call: AbortController, dueSince: number} | undefined} */
  #running;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #failures = 0;
  #patience = FIRST_PATIENCE;
  #read;
  #delay;

  /**
   * @param {(question: Question, get: Get) => Promise<Answer>} read
   * @param {number} delay how long to wait for more typing before a changed question is asked
   */
  constructor(read, delay = 0) {
    this.#read = read;
    this.#delay = delay;
  }

  get isWanted() {
    return this.#question !== undefined;
  }

  /** Whether the answer is for the present question. */
  get isAnswered() {
    return this.isWanted && isSame(this.answered, this.#question);
  }

  /** How many milliseconds the answer has been waiting for a refresh. */
  get lag() {
    const since = this.#running?.dueSince ?? this.#dueSince;
    return since === undefined ? 0 : Date.now() - since;
  }

  /**
   * Says what the state needs. No question drops the answer and stops all work.
   * @param {Question | undefined} question
   */
  want(question) {
    if (isSame(question, this.#question)) {
      return;
    }
    const delay = this.isWanted ? this.#delay : 0;
    this.#question = question;
    if (question === undefined) {
      this.#drop();
    } else {
      this.#dueSince ??= Date.now();
      this.#schedule(delay);
    }
  }

  /** Asks again. After a failure, that waits for its turn. */
  refresh() {
    if (this.isWanted) {
      this.#dueSince ??= Date.now();
      if (this.#timer === undefined) {
        this.#schedule(0);
      }
    }
  }

  /** Asks again without waiting for a backoff, as when the link is back. */
  refreshNow() {
    this.refresh();
    if (this.isWanted) {
      this.#schedule(0);
    }
  }

  /** For an answer whose changes no event announces. A hidden tab asks nothing. @param {number} milliseconds */
  refreshIfOlderThan(milliseconds) {
    if (!document.hidden && !this.#running && !this.error && Date.now() - this.loadedAt > milliseconds) {
      this.refresh();
    }
  }

  close() {
    this.want(undefined);
  }

  #drop() {
    clearTimeout(this.#timer);
    this.#running?.call.abort();
    this.answer = this.answered = this.error = this.#dueSince = this.#running = this.#timer = undefined;
    this.isRetrying = false;
    this.loadedAt = this.#failures = 0;
  }

  /** @param {number} milliseconds */
  #schedule(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (!this.#running && this.#question !== undefined) {
        this.#run(this.#question);
      }
    }, milliseconds);
  }

  /** @param {Question} question */
  async #run(question) {
    const startedAt = Date.now();
    const run = { call: new AbortController(), dueSince: this.#dueSince ?? startedAt };
    const { signal } = run.call;
    this.#running = run;
    this.#dueSince = undefined;
    try {
      const answer = await this.#read(question, (path, query, options) =>
        request(url(path, query), { ...options, signal, patience: this.#patience }),
      );
      signal.throwIfAborted();
      Object.assign(this, { answer, answered: question, loadedAt: startedAt, error: undefined, isRetrying: false });
      this.#failures = 0;
    } catch (failure) {
      if (signal.aborted) {
        return;
      }
      // Requests that were sent beside the one that failed would only hold up the next try.
      run.call.abort();
      this.#fail(failure, run.dueSince);
    }
    this.#running = undefined;
    if (this.#dueSince !== undefined) {
      this.refresh();
    }
    redraw();
  }

  /** @param {unknown} failure @param {number} dueSince */
  #fail(failure, dueSince) {
    this.error = messageOf(failure);
    this.isRetrying = failure instanceof Problem && failure.isTemporary;
    if (failure instanceof Problem && this.isRetrying) {
      // The answer may simply take the service that long.
      this.#patience = Math.min(LONGEST_PATIENCE, this.#patience * (failure.status === TIMED_OUT ? 2 : 1));
      this.#dueSince = dueSince;
      this.#schedule(backoff(++this.#failures, 1000 * failure.retrySeconds));
    }
  }
}

/** @param {unknown} one @param {unknown} other */
const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);
