// What a call does to its neighbours.
const assert = require('node:assert/strict');
const {Agent} = require('node:http');
const {test} = require('node:test');
const {setTimeout: sleep} = require('node:timers/promises');
const {load} = require('./runtime');

const FILES = {
  'main.js': `
    const fs = require('node:fs');
    const {setTimeout: sleep} = require('node:timers/promises');
    const paths = {
      '/pid': () => process.pid,
      '/sleep': ({ms}) => sleep(Number(ms), process.pid),
      '/spin': ({ms}) => { for (const end = Date.now() + Number(ms); Date.now() < end; ); return process.pid; },
      '/exit': () => process.exit(1),
      '/note': ({id}) => fs.appendFileSync('notes', id + ' '),
      '/notes': () => fs.readFileSync('notes'),
      '/throw-late': () => { setTimeout(() => { throw new Error('late'); }); Promise.reject(new Error('late')); },
      '/throw-in-timer': () => new Promise(() => setTimeout(() => { throw new Error('lost'); })),
    };
    exports.handler = ({extensions: {request}}) => paths[request.path](request.query);`,
};

test('a connection that was used before is served while a call loops', async t => {
  const {call} = await load(t, FILES);
  const agent = new Agent({keepAlive: true});
  const first = await call('/pid', {agent});
  const loop = call('/spin?ms=3000');
  await sleep(1000);
  const second = await call('/pid', {agent});
  assert.deepEqual([second.status, second.reused], [200, true]);
  assert.notEqual(second.text, first.text);
  assert.equal((await loop).text, first.text);
});

test('a long computation that holds up no call keeps its worker', async t => {
  const {call} = await load(t, FILES);
  const pid = (await call('/spin?ms=1200')).text;
  assert.equal((await call('/pid')).text, pid);
});

test('a timeout lets the other calls of its worker finish, and then ends it', async t => {
  const {call} = await load(t, FILES, {timeoutSeconds: 2});
  const late = call('/sleep?ms=60000');
  await sleep(1200);
  const neighbour = await call('/sleep?ms=1200');
  assert.deepEqual([(await late).status, neighbour.status], [408, 200]);
  await sleep(500);
  assert.throws(() => process.kill(Number(neighbour.text), 0), {code: 'ESRCH'});
});

test('no call is lost or runs twice while workers stall and crash', async t => {
  const {call} = await load(t, FILES);
  const trouble = {10: '/spin?ms=900', 50: '/exit', 90: '/spin?ms=600', 130: '/exit', 170: '/exit'};
  const ids = Array.from({length: 200}, (_, id) => id);
  const answers = await Promise.all(ids.map(id => call(trouble[id] ?? `/note?id=${id}`)));
  const expected = ids.filter(id => !trouble[id]);
  const noted = (await call('/notes')).text.trim().split(' ').map(Number);
  assert.deepEqual(
    noted.toSorted((a, b) => a - b),
    expected,
  );
  assert.deepEqual(
    expected.filter(id => answers[id].status !== 200),
    [],
  );
});

test('an uncaught exception fails only the call that it belongs to', async t => {
  const {call} = await load(t, FILES);
  const neighbour = call('/sleep?ms=500');
  assert.equal((await call('/throw-late')).status, 200);
  assert.equal((await call('/throw-in-timer')).status, 500);
  assert.equal((await neighbour).text, (await call('/pid')).text);
});

test('many large bodies at once stay within the memory limit', async t => {
  const {call} = await load(t, {'main.js': 'exports.handler = event => event.data;'});
  const body = Buffer.alloc(16 << 20, 'a');
  const sizeOfEcho = async () => (await call('/', {body})).text.length;
  assert.deepEqual(await Promise.all(Array.from({length: 8}, sizeOfEcho)), Array(8).fill(body.length));
});
