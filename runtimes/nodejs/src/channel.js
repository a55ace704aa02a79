// Carries messages between the supervisor and a child. They go in batches, since waking a process costs more than a call.
//
// A batch is two 32-bit lengths, a JSON array of [message, length of its body], and the bodies.
const {expectGarbage} = require('./garbage');

/**
 * @typedef {{method: string, url: string, headers: import('node:http').IncomingHttpHeaders}} Request
 * @typedef {{type: 'call', ticket: number} & Request} CallMessage
 * @typedef {CallMessage | {type: 'ping'} | {type: 'load', source: import('./source').Source}} ToWorker
 *
 * @typedef {object} Reply
 * @property {number} status
 * @property {string[]} headers Names and values in turn.
 * @property {string | Uint8Array} body
 * @property {boolean} [failed] Whether it counts as a failure in the metrics.
 *
 * @typedef {{type: 'reply', ticket: number, body?: string} & Omit<Reply, 'body'>} ReplyMessage
 * @typedef {ReplyMessage | {type: 'pong'} | {type: 'loaded', error?: string}} FromWorker
 */

const PREFIX = 8;
// With larger batches the two processes would take turns, and not work at the same time.
const LARGEST_BATCH = 16;
const NO_BYTES = Buffer.alloc(0);

/** @template In, Out */
class Channel {
  #socket;
  #onMessage;
  /** @type {[Out, number][]} */
  #messages = [];
  /** @type {Uint8Array[]} */
  #bodies = [];
  /** @type {Buffer} The part of a prefix, or the batch, that is still arriving. */
  #partial = NO_BYTES;
  #missing = 0;

  /**
   * @param {import('node:net').Socket} socket
   * @param {(message: In, body: Buffer) => void} onMessage
   */
  constructor(socket, onMessage) {
    this.#socket = socket;
    this.#onMessage = onMessage;
    socket.on('data', chunk => this.#receive(/** @type {Buffer} */ (chunk)));
    // An error means that the other process has ended, which both sides learn anyway.
    socket.on('error', () => {});
  }

  /**
   * @param {Out} message
   * @param {Uint8Array[]} body
   */
  send(message, body = []) {
    if (this.#messages.length === 0) setImmediate(() => this.flush());
    this.#messages.push([message, lengthOf(body)]);
    for (const chunk of body) this.#bodies.push(chunk);
    if (this.#messages.length === LARGEST_BATCH) this.flush();
  }

  flush() {
    if (this.#messages.length === 0) return;
    const json = JSON.stringify(this.#messages);
    const head = Buffer.allocUnsafe(PREFIX + Buffer.byteLength(json));
    head.writeUInt32LE(head.write(json, PREFIX), 0);
    const bodiesLength = lengthOf(this.#bodies);
    head.writeUInt32LE(bodiesLength, 4);
    this.#socket.cork();
    this.#socket.write(head);
    for (const chunk of this.#bodies) this.#socket.write(chunk);
    this.#socket.uncork();
    this.#messages = [];
    this.#bodies = [];
    expectGarbage(bodiesLength);
  }

  /** @param {Buffer} chunk */
  #receive(chunk) {
    if (this.#missing > 0) {
      const copied = chunk.copy(this.#partial, this.#partial.length - this.#missing);
      this.#missing -= copied;
      if (this.#missing > 0) return;
      this.#deliver(this.#partial);
      chunk = chunk.subarray(copied);
    } else if (this.#partial.length > 0) {
      chunk = Buffer.concat([this.#partial, chunk]);
    }

    while (chunk.length >= PREFIX) {
      const length = PREFIX + chunk.readUInt32LE(0) + chunk.readUInt32LE(4);
      if (length > chunk.length) {
        expectGarbage(length);
        this.#partial = Buffer.allocUnsafe(length);
        this.#missing = length - chunk.copy(this.#partial);
        return;
      }
      this.#deliver(chunk);
      chunk = chunk.subarray(length);
    }
    this.#partial = chunk;
  }

  /** @param {Buffer} batch */
  #deliver(batch) {
    let offset = PREFIX + batch.readUInt32LE(0);
    for (const [message, length] of JSON.parse(batch.toString('utf8', PREFIX, offset))) {
      this.#onMessage(message, length === 0 ? NO_BYTES : batch.subarray(offset, (offset += length)));
    }
  }
}

/** @param {Uint8Array[]} chunks */
function lengthOf(chunks) {
  return chunks.reduce((sum, chunk) => sum + chunk.length, 0);
}

/**
 * An answer that the runtime makes in place of the handler's.
 * @param {number} status
 * @param {string} text
 * @returns {Reply}
 */
function errorReply(status, text) {
  const failed = status === 408 || status === 500;
  return {status, headers: ['content-type', 'text/plain; charset=utf-8'], body: text, failed};
}

module.exports = {Channel, errorReply};
