// Loads and calls a sample before the runtime reports for duty. Node.js compiles code, its own too, on first use, and
// that would otherwise be most of a cold start.
const {createHash, randomUUID} = require('node:crypto');
const {once} = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const {Activity} = require('./activity');
const {createAdminServer} = require('./admin-port');
const {createFunctionServer} = require('./function-port');
const {Metrics} = require('./metrics');
const {unpack} = require('./source');
const {codeFolder} = require('./workspace');

const SAMPLE = {
  'rehearsal.js': 'exports.echo = async event => event.data;',
  'rehearsal.mjs': 'export {echo} from "./rehearsal.js";',
};

/** @param {import('./pool').Pool} pool */
async function rehearse(pool) {
  const parts = {pool, activity: new Activity(), metrics: new Metrics()};
  const token = randomUUID();
  const admin = createAdminServer(parts, createHash('sha256').update(token).digest(), {
    '/load': async body => {
      // Node.js remembers the modules and package.json of a folder, so the sample must not load from the code's own.
      const folder = path.join(codeFolder, '..', 'rehearsal');
      const source = unpack(await body());
      fs.renameSync(codeFolder, folder);
      fs.mkdirSync(codeFolder);
      await pool.load({...source, folder, env: {}});
      return {};
    },
  });
  await post(admin, '/load', {handler: 'rehearsal.mjs.echo', files: SAMPLE}, token);
  for (const data of ['text', {json: true}]) await post(createFunctionServer(parts, 1024), '/?a=b', data);
}

/**
 * Serves one request on a port of the loopback address.
 * @param {import('node:http').Server} server
 * @param {string} target
 * @param {unknown} data
 * @param {string} token
 */
async function post(server, target, data, token = '') {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const body = JSON.stringify(data);
  const socket = net.connect(/** @type {net.AddressInfo} */ (server.address()).port, '127.0.0.1');
  socket.write(
    `POST ${target} HTTP/1.1\r\nHost: rehearsal\r\nConnection: close\r\nAuthorization: Bearer ${token}\r\n` +
      `Content-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
  );
  const answer = (await socket.toArray()).join('');
  server.close();
  if (!answer.startsWith('HTTP/1.1 200')) throw new Error(`The runtime cannot serve its own sample:\n${answer}`);
}

module.exports = {rehearse};
