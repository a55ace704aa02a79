// The second port.
const {createHash, timingSafeEqual} = require('node:crypto');
const http = require('node:http');
const {readBody} = require('./body');
const {Refusal, messageOf} = require('./errors');
const {MIB} = require('./settings');

/**
 * @typedef {(body: () => Promise<string>, answered: Promise<void>) => Promise<object>} Action
 * The body is read on demand, so that an action can refuse a request, or take the one shot, before it has arrived.
 */

/**
 * @param {object} parts
 * @param {import('./activity').Activity} parts.activity
 * @param {import('./metrics').Metrics} parts.metrics
 * @param {Buffer} tokenHash
 * @param {Record<string, Action>} actions By path.
 */
function createAdminServer({activity, metrics}, tokenHash, actions) {
  return http.createServer({keepAliveTimeout: 0}, async (request, response) => {
    const [path] = String(request.url).split('?');
    try {
      if (request.method === 'POST') {
        if (!hasToken(request, tokenHash)) throw new Refusal(401, 'The bearer token is missing or wrong');
        if (!Object.hasOwn(actions, path)) throw new Refusal(404, 'No such path');
        const answered = activity.track(response);
        const body = async () => Buffer.concat(await readBody(request, 16 * MIB, answered)).toString();
        sendJson(response, 200, await actions[path](body, answered));
      } else if (path === '/healthz' || path === '/ping') {
        response.setHeader('content-type', 'text/plain').end('OK');
      } else if (path === '/metrics') {
        response.setHeader('content-type', 'text/plain; version=0.0.4').end(metrics.toString());
      } else {
        throw new Refusal(404, 'No such path');
      }
    } catch (error) {
      sendJson(response, error instanceof Refusal ? error.status : 422, {error: messageOf(error)});
    }
  });
}

/**
 * @param {http.IncomingMessage} request
 * @param {Buffer} expected
 */
function hasToken(request, expected) {
  const [, token] = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '') ?? [];
  if (!token) return false;
  const actual = createHash('sha256').update(token, 'latin1').digest();
  return actual.length === expected.length && timingSafeEqual(actual, expected);
}

/**
 * @param {http.ServerResponse} response
 * @param {number} status
 * @param {object} value
 */
function sendJson(response, status, value) {
  response.statusCode = status;
  response.setHeader('content-type', 'application/json').end(JSON.stringify(value));
}

module.exports = {createAdminServer};
