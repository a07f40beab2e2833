import {state, update} from "./state.js";

/** The server's reason for not doing what it was asked. A status of 0 means that it did not answer. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} reason
   */
  constructor(status, reason) {
    super(reason);
    this.status = status;
  }
}

/**
 * Paths are relative, so each carries the token in the page's own address.
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 * @returns {Promise<T>}
 */
export async function ask(method, path, body) {
  const headers = {"Stt-Units": state.us ? "us" : "metric"};
  const response = await fetch(path, {method, headers, body: body === undefined ? null : JSON.stringify(body)}).catch(
    () => null,
  );
  // A server that was started again on the same port has another token.
  const offline = !response || response.status === 403;
  if (offline !== state.offline) update({offline});
  if (offline) throw new Refusal(0, "The server has stopped.");
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response.json();
}

/**
 * Asks one question at a time. Of those that come meanwhile, only the newest is asked next, so a slow answer can never
 * arrive after a newer one and no queue builds up behind the mouse.
 */
export class Newest {
  /** @type {(() => Promise<void>) | null} */
  #waiting = null;
  /** @type {Promise<void> | null} */
  #asking = null;

  /** @param {() => Promise<void>} question asks, and deals with the answer and with any refusal */
  push(question) {
    this.#waiting = question;
    this.#asking ??= this.#drain();
  }

  /** Resolves once the newest question has its answer. */
  async settled() {
    await this.#asking;
  }

  async #drain() {
    try {
      while (this.#waiting) {
        const question = this.#waiting;
        this.#waiting = null;
        await question();
      }
    } finally {
      this.#asking = null;
    }
  }
}
