// Reads request bodies. Large ones take turns, because the supervisor holds them and nothing may stop it for memory.
const {Refusal} = require('./errors');
const {memoryLimit} = require('./settings');

const SMALL = 64 * 1024;
const ROOM = memoryLimit / 8;

/** @type {{bytes: number, admit: () => void}[]} */
let queue = [];
let reserved = 0;

/**
 * @param {import('node:http').IncomingMessage} request
 * @param {number} limit
 * @param {Promise<void>} answered Settles when the body is no longer held.
 * @returns {Promise<Buffer[]>}
 */
function readBody(request, limit, answered) {
  return new Promise((resolve, reject) => {
    const declared = Number(request.headers['content-length']);
    const refuse = () => reject(new Refusal(413, `The body is larger than ${limit} bytes`));
    if (declared > limit) return refuse();

    /** @type {Buffer[]} */
    const chunks = [];
    let size = 0;
    request.on('data', chunk => {
      const wasSmall = size <= SMALL;
      size += chunk.length;
      if (size > limit) {
        chunks.length = 0;
        return refuse();
      }
      chunks.push(chunk);
      if (wasSmall && size > SMALL) {
        request.pause();
        answered.then(reserve(declared || limit, () => request.resume()));
      }
    });
    request.on('end', () => resolve(chunks));
    request.on('error', () => reject(new Refusal(400, 'The body is incomplete')));
  });
}

/**
 * Calls `admit` once there is room, and returns the function that frees it.
 * @param {number} bytes
 * @param {() => void} admit
 */
function reserve(bytes, admit) {
  const claim = {bytes, admit};
  queue.push(claim);
  admitWaiting();
  return () => {
    if (queue.includes(claim)) queue = queue.filter(other => other !== claim);
    else reserved -= bytes;
    admitWaiting();
  };
}

function admitWaiting() {
  while (queue.length > 0 && (reserved === 0 || reserved + queue[0].bytes <= ROOM)) {
    const [{bytes, admit}] = queue.splice(0, 1);
    reserved += bytes;
    admit();
  }
}

module.exports = {readBody};
