const {Channel, errorReply} = require('./channel');
const guard = require('./guard');
const {OpenCalls} = require('./open-calls');
const {MIB, memoryLimit} = require('./settings');
const {Subprocess} = require('./subprocess');
const {Tickets} = require('./tickets');
const workspace = require('./workspace');

/**
 * @typedef {import('./channel').FromWorker} FromWorker
 *
 * @typedef {object} Call
 * @property {import('./channel').Request} request
 * @property {Buffer[]} body
 * @property {(reply: import('./channel').Reply) => void} answer
 * @property {number} deadline On the clock of performance.now(). Set when a worker gets the call.
 */

const SCRIPT = require.resolve('./child/serve');
const SILENT_CHECKS_UNTIL_STALLED = 10;

/** The supervisor's side of a process that runs calls. */
class Worker {
  /** It gets no more calls, and ends with its last one. */
  retired = false;
  #calls = new OpenCalls();
  #tickets = new Tickets(workspace.root);
  #silentChecks = 0;
  #process;
  /** @type {Channel<FromWorker, import('./channel').ToWorker>} */
  #channel;
  /** @type {(error?: string) => void} */
  #onLoaded = () => {};
  #onUnbegun;

  /**
   * @param {Record<string, string>} env
   * @param {(call: Call) => void} onUnbegun Gets each call that this worker will never begin.
   */
  constructor(env, onUnbegun) {
    this.#onUnbegun = onUnbegun;
    this.#process = new Subprocess(process.execPath, [...guard.heapOptions(memoryLimit * 0.6), SCRIPT], {
      // Otherwise glibc keeps the memory of large buffers once they are freed.
      env: {MALLOC_MMAP_THRESHOLD_: String(MIB), ...process.env, ...env},
      stdio: ['ignore', 'inherit', 'inherit', 'pipe', this.#tickets.fd],
    });
    this.#channel = new Channel(this.#process.pipe(3), (message, body) => this.#receive(message, body));
    this.ended = this.#process.exitStatus.then(() => this.#afterExit());
  }

  get busy() {
    return this.#calls.size > 0;
  }

  get stalled() {
    return this.#silentChecks >= SILENT_CHECKS_UNTIL_STALLED;
  }

  get memory() {
    return this.#process.memory;
  }

  /**
   * @param {import('./source').Source} source
   * @returns {Promise<void>}
   */
  load(source) {
    const seconds = Math.min(Math.max(source.timeoutSeconds, 60), 3600);
    const timer = setTimeout(() => this.#process.stop('timeout'), seconds * 1000);
    this.#channel.send({type: 'load', source});
    this.#channel.flush();
    return new Promise((resolve, reject) => {
      this.#onLoaded = error => {
        clearTimeout(timer);
        if (error === undefined) resolve();
        else reject(new Error(error));
      };
    });
  }

  /** @param {Call} call */
  give(call) {
    const ticket = this.#tickets.issue();
    const {method, url, headers} = call.request;
    this.#calls.add(ticket, call);
    this.#channel.send({type: 'call', ticket, method, url, headers}, call.body);
  }

  /**
   * Answers the calls that are overdue, and notices a stall.
   * @param {number} now
   */
  check(now) {
    if (!this.busy) return;
    if (++this.#silentChecks === 2) this.#channel.send({type: 'ping'});

    const overdue = this.#calls.takeAll((_, call) => call.deadline <= now);
    if (overdue.length === 0) return;
    console.error(`${overdue.length} call(s) timed out`);
    // Only the end of the process is sure to stop their code.
    this.retire();
    for (const call of overdue) call.answer(errorReply(408, 'The function timed out'));
  }

  retire() {
    this.#retireAfter(this.#tickets.revoke());
  }

  /** A long computation that holds up nothing keeps its worker, and so the code's state. */
  retireIfCallsWait() {
    const lastBegun = this.#tickets.revoke();
    if (this.#calls.hasAnyAfter(lastBegun)) this.#retireAfter(lastBegun);
  }

  /** @param {number} lastBegun */
  #retireAfter(lastBegun) {
    this.retired = true;
    for (const call of this.#calls.takeAll(ticket => ticket > lastBegun)) this.#onUnbegun(call);
    this.#endIfDone();
  }

  #endIfDone() {
    if (this.retired && !this.busy) this.#process.stop('runtime');
  }

  /**
   * @param {FromWorker} message
   * @param {Buffer} bytes
   */
  #receive(message, bytes) {
    this.#silentChecks = 0;
    if (message.type === 'loaded') this.#onLoaded(message.error);
    if (message.type !== 'reply') return;
    const {status, headers, body = bytes, failed} = message;
    this.#calls.take(message.ticket)?.answer({status, headers, body, failed});
    this.#endIfDone();
  }

  #afterExit() {
    const text = `The function ${this.#process.fate}`;
    if (this.#process.stoppedBy !== 'runtime') console.error(text);
    this.#onLoaded(`${text} while it was loading`);
    // If code ends its process before any call, moving the calls would go on for ever.
    this.#retireAfter(this.#tickets.revoke() || Infinity);
    for (const call of this.#calls.takeAll(() => true)) call.answer(errorReply(500, text));
    this.#tickets.close();
  }
}

module.exports = {Worker};
