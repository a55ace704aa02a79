const {errorReply} = require('./channel');
const {messageOf} = require('./errors');
const guard = require('./guard');
const {Worker} = require('./worker');

/**
 * @typedef {import('./source').Source} Source
 * @typedef {import('./worker').Call} Call
 */

const CHECK_MS = 50;
const MOST_WORKERS = 16;
const READ_AT_START = /^(NODE_(?!ENV$)|UV_|LD_|OPENSSL_|SSL_|LANG$|LC_)/;

/** Gives every call to one worker, and replaces that worker when it stalls, has a timeout or ends. */
class Pool {
  /** @type {Set<Worker>} The current one, and retired ones that still have calls. */
  #workers = new Set();
  #current = this.#startWorker({});
  #loading = false;
  /** @type {Call[]} Those that wait for a worker to load. */
  #waiting = [];
  /** @type {Source | undefined} */
  #source;
  #timeoutMs = 0;
  #bytesPerWorker = 0;
  /** @type {NodeJS.Timeout | undefined} */
  #timer;

  /** @param {Source} source */
  async load(source) {
    this.#source = source;
    this.#timeoutMs = source.timeoutSeconds * 1000;
    if (this.#current.retired || Object.keys(source.env).some(name => READ_AT_START.test(name))) {
      this.retire();
      this.#current = this.#startWorker(source.env);
    }
    const loaded = this.#current.load(source);
    guard.hurryUntil(loaded);
    await loaded;
    this.#bytesPerWorker = this.#current.memory;
  }

  /** @param {Call} call */
  submit(call) {
    if (this.#loading || this.#current.retired) {
      this.#waiting.push(call);
      if (!this.#loading) this.#replaceWorker();
      return;
    }
    if (!this.#timer) {
      this.#timer = setInterval(() => this.#check(), CHECK_MS);
      guard.hurry();
    }
    // The time that a load takes does not count, or code that is slow to load would never recover from a timeout.
    call.deadline = performance.now() + this.#timeoutMs;
    this.#current.give(call);
  }

  retire() {
    if (!this.#current.retired) this.#current.retire();
  }

  /** @param {Record<string, string>} env */
  #startWorker(env) {
    const worker = new Worker(env, call => this.submit(call));
    this.#workers.add(worker);
    worker.ended.then(() => this.#workers.delete(worker));
    return worker;
  }

  async #replaceWorker() {
    this.#loading = true;
    try {
      await this.load(/** @type {Source} */ (this.#source));
    } catch (error) {
      console.error(`Cannot load the code again: ${messageOf(error)}`);
      this.retire();
      for (const call of this.#waiting.splice(0)) call.answer(errorReply(500, 'Internal Server Error'));
    }
    this.#loading = false;
    for (const call of this.#waiting.splice(0)) this.submit(call);
  }

  #check() {
    guard.hurry();
    const now = performance.now();
    for (const worker of this.#workers) worker.check(now);
    if (this.#current.stalled && !this.#current.retired && this.#hasRoom()) this.#current.retireIfCallsWait();
    if (![...this.#workers].some(worker => worker.busy)) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
  }

  /** Without room, another worker would only make the guard stop one that has calls. */
  #hasRoom() {
    return this.#workers.size < MOST_WORKERS && guard.freeBytes() > 1.5 * this.#bytesPerWorker;
  }
}

module.exports = {Pool};
