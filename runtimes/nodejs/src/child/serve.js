// A worker: loads the handler, and runs the calls that the supervisor sends.
require('./unbuffered');
const {AsyncLocalStorage} = require('node:async_hooks');
const net = require('node:net');
const {Channel, errorReply} = require('../channel');
const {Refusal, messageOf} = require('../errors');
const {claim} = require('../tickets');
const {toEvent} = require('./event');
const {loadFunction} = require('./load');
const {toReply} = require('./reply');
const {Response} = require('./response');

const [CHANNEL_FD, TICKETS_FD] = [3, 4];
const LONGEST_INLINE_TEXT = 16384;
const LONGEST_HOLD_MS = 1;

const socket = new net.Socket({fd: CHANNEL_FD}).on('close', () => process.exit());
/** @type {Channel<import('../channel').ToWorker, import('../channel').FromWorker>} */
const channel = new Channel(socket, (message, body) => {
  // A turn each lets a call that waits for nothing finish before the next begins.
  if (message.type === 'call') setImmediate(begin, message, body);
  else if (message.type === 'load') load(message.source);
  else channel.send({type: 'pong'});
});

/** @type {AsyncLocalStorage<number>} The ticket of the call that code belongs to. */
const currentCall = new AsyncLocalStorage();
/** @type {Function} */
let handler;
/** @type {Record<string, string>} */
let context;
let lastFlush = 0;

/** @param {import('../source').Source} source */
async function load(source) {
  try {
    process.chdir(source.folder);
    Object.assign(process.env, source.env);
    context = source.context;
    handler = await loadFunction(source.folder, source.handler);
    channel.send({type: 'loaded'});
  } catch (error) {
    channel.send({type: 'loaded', error: messageOf(error)});
  }
  channel.flush();
}

/**
 * @param {import('../channel').CallMessage} message
 * @param {Buffer} body
 */
function begin(message, body) {
  // Replies wait for the rest of their batch only while its calls are quick.
  const now = performance.now();
  if (now - lastFlush > LONGEST_HOLD_MS) {
    channel.flush();
    lastFlush = now;
  }
  if (!claim(TICKETS_FD)) return;
  // Half the work of run, and this turn has nothing else to do.
  currentCall.enterWith(message.ticket);
  call(message, body);
}

/**
 * @param {import('../channel').CallMessage} message
 * @param {Buffer} body
 */
function call(message, body) {
  const response = new Response();
  /** @param {unknown} result */
  const reply = result => send(message.ticket, toReply(result, response, context['function-name']));
  /** @param {unknown} error */
  const refuse = error =>
    error instanceof Refusal ? send(message.ticket, errorReply(error.status, error.message)) : fail(error, message.ticket);
  try {
    const result = handler(toEvent(message, body, response), {...context});
    // No promise of our own, since currentCall makes each one costly.
    if (typeof result?.then === 'function') Promise.resolve(result).then(reply).catch(refuse);
    else reply(result);
  } catch (error) {
    refuse(error);
  }
}

/**
 * @param {unknown} error
 * @param {number | undefined} ticket The supervisor ignores that of a call that has its answer.
 */
function fail(error, ticket) {
  console.error(error);
  if (ticket) send(ticket, errorReply(500, 'Internal Server Error'));
}

/**
 * @param {number} ticket
 * @param {import('../channel').Reply} reply
 */
function send(ticket, {status, headers, body, failed}) {
  if (typeof body === 'string' && body.length <= LONGEST_INLINE_TEXT) {
    channel.send({type: 'reply', ticket, status, headers, body, failed});
  } else {
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    channel.send({type: 'reply', ticket, status, headers, failed}, [bytes]);
    // The next call may change the buffer.
    channel.flush();
  }
}

process.on('uncaughtException', error => fail(error, currentCall.getStore()));
process.on('unhandledRejection', error => fail(error, currentCall.getStore()));
process.on('exit', () => channel.flush());
