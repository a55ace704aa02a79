// Starts the runtime for a test.
const {spawn} = require('node:child_process');
const {createHash} = require('node:crypto');
const {once} = require('node:events');
const http = require('node:http');
const net = require('node:net');
const {devNull} = require('node:os');
const {text} = require('node:stream/consumers');
const {setTimeout: sleep} = require('node:timers/promises');

const HOST = '127.0.0.1';
const TOKEN = 'test-token';

async function freePorts() {
  const servers = [net.createServer(), net.createServer()];
  await Promise.all(servers.map(server => once(server.listen(0, HOST), 'listening')));
  const ports = servers.map(server => server.address().port);
  await Promise.all(servers.map(server => once(server.close(), 'close')));
  return ports;
}

async function send(port, path, {body, ...options} = {}) {
  const request = http.request({host: HOST, port, path, method: body ? 'POST' : 'GET', agent: false, ...options});
  const [response] = await once(request.end(body), 'response');
  const {statusCode: status, headers} = response;
  return {status, headers, text: await text(response), reused: request.reusedSocket};
}

/** Posts the files to a vacant runtime's /load. The handler is main.handler. */
async function load(test, files, members = {}) {
  const [port, adminPort] = await freePorts();
  const runtime = spawn(process.execPath, [require.resolve('../src/main')], {
    stdio: 'ignore',
    env: {
      ...process.env,
      PORT: port,
      PINION_ADMIN_PORT: adminPort,
      PINION_ADDRESS: HOST,
      PINION_TOKEN_SHA256: createHash('sha256').update(TOKEN).digest('hex'),
      PINION_TERMINATION_LOG: devNull,
    },
  });
  const exited = once(runtime, 'exit');
  test.after(() => (runtime.kill(), exited));
  while (!(await send(adminPort, '/ping').catch(() => runtime.exitCode !== null))) await sleep(20);

  const body = JSON.stringify({handler: 'main.handler', files, ...members});
  const answer = await send(adminPort, '/load', {body, headers: {authorization: `Bearer ${TOKEN}`}});
  return {error: JSON.parse(answer.text).error, call: (path = '/', options = {}) => send(port, path, options)};
}

module.exports = {load};
