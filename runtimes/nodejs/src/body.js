// Reads request bodies. Large ones take turns, because the supervisor holds them and nothing may stop it for memory.
const {Refusal} = require('./errors');
const {memoryLimit} = require('./settings');

/** @typedef {import('node:http').IncomingMessage} Request */

const SMALL = 64 * 1024;
// A body, its parsed form and the answer exist in both processes.
const ROOM = memoryLimit / 10;

/** @type {Map<Request, {bytes: number}>} The large bodies, in order of arrival. */
const claims = new Map();

/**
 * @param {Request} request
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
      if (wasSmall && size > SMALL) awaitRoom(request, declared || limit, answered);
    });
    request.on('end', () => {
      resolve(chunks);
      const claim = claims.get(request);
      if (!claim) return;
      claim.bytes = size;
      admit();
    });
    request.on('error', () => reject(new Refusal(400, 'The body is incomplete')));
  });
}

/**
 * @param {Request} request
 * @param {number} bytes The most that the body can have.
 * @param {Promise<void>} answered
 */
function awaitRoom(request, bytes, answered) {
  claims.set(request.pause(), {bytes});
  admit();
  answered.then(() => {
    claims.delete(request);
    admit();
  });
}

/** Resumes the oldest bodies that fit, and always the first. */
function admit() {
  let reserved = 0;
  for (const [request, claim] of claims) {
    if (reserved > 0 && reserved + claim.bytes > ROOM) return;
    reserved += claim.bytes;
    request.resume();
  }
}

module.exports = {readBody};
