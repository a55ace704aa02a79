// The function's port. The supervisor keeps the connections, so they outlive any worker.
const http = require('node:http');
const {readBody} = require('./body');
const {errorReply} = require('./channel');

/**
 * @param {object} parts
 * @param {import('./pool').Pool} parts.pool
 * @param {import('./activity').Activity} parts.activity
 * @param {import('./metrics').Metrics} parts.metrics
 * @param {number} bodyLimit
 */
function createFunctionServer({pool, activity, metrics}, bodyLimit) {
  // Idle connections are the client's to close. Closing one here would race with its next request.
  return http.createServer({keepAliveTimeout: 0}, (incoming, response) => {
    const began = performance.now();
    const answered = activity.track(response);
    const request = /** @type {import('./channel').Request} */ (incoming);

    /** @param {import('./channel').Reply} reply */
    const answer = ({status, headers, body, failed}) => {
      metrics.record(request.method, (performance.now() - began) / 1000, failed);
      if (activity.draining) headers.push('connection', 'close');
      if (status !== 204 && status !== 304) headers.push('content-length', String(Buffer.byteLength(body)));
      response.writeHead(status, headers).end(body);
    };
    /** @param {Buffer[]} body */
    const submit = body => pool.submit({request, body, answer, deadline: 0});

    if (request.headers['content-length'] || request.headers['transfer-encoding']) {
      readBody(incoming, bodyLimit, answered).then(submit, error => answer(errorReply(error.status, error.message)));
    } else {
      submit([]);
    }
  });
}

module.exports = {createFunctionServer};
