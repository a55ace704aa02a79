// What is particular to Node.js in loading code and answering.
const assert = require('node:assert/strict');
const {test} = require('node:test');
const {load} = require('./runtime');

const MODULE = {'package.json': '{"type": "module"}'};

const LOADABLE = {
  'CommonJS with computed exports': {'main.cjs': 'module.exports = (() => ({handler: () => "ok"}))();'},
  'a .js ES module with top-level await': {...MODULE, 'main.js': 'export const handler = await (() => "ok");'},
  'the default export of an ES module': {'main.mjs': 'export default {handler: () => "ok"};'},
  'a folder with an index': {'main/index.js': 'exports.handler = () => "ok";'},
  'a file: dependency, without those for development': {
    'package.json': '{"dependencies": {"word": "file:word"}, "devDependencies": {"tool": "file:tool"}}',
    '.npmrc': 'offline=true\nignore-scripts=true',
    'word/package.json': '{"name": "word", "version": "1.0.0", "scripts": {"install": "exit 1"}}',
    'word/index.js': 'module.exports = "ok";',
    'tool/package.json': '{"name": "tool", "version": "1.0.0"}',
    'main.js': 'exports.handler = () => require("fs").existsSync("node_modules/tool") || require("word");',
  },
  'a package.json without dependencies, and no npm': {
    'package.json': '{"scripts": {"install": "exit 1"}}',
    'main.js': 'exports.handler = () => "ok";',
  },
};
for (const [name, files] of Object.entries(LOADABLE)) {
  test(`loads ${name}`, async t => {
    const {error, call} = await load(t, files);
    assert.equal(error, undefined);
    assert.equal((await call()).text, 'ok');
  });
}

const BROKEN = [
  [/^main\.js:2: SyntaxError/, {'main.js': '\n1 +* 2'}],
  [/^lib\/a b\.cjs:3: SyntaxError/, {'main.js': 'require("./lib/a b.cjs")', 'lib/a b.cjs': '\n\n1 +* 2'}],
  [/^lib\/é b\.js:2: SyntaxError/, {...MODULE, 'main.js': 'import "./lib/é b.js"', 'lib/é b.js': '\n1 +* 2'}],
  [/^a\.cjs:2: SyntaxError/, {'main.mjs': 'import "./a.cjs"', 'a.cjs': '\n1 +* 2'}],
  [/^main\.mjs:2: SyntaxError.*absent/, {'main.mjs': '\nimport {absent} from "node:fs"'}],
  [/^main\.js:2: Error: Cannot find module 'absent'[^/]*$/, {'main.js': '\nrequire("absent")'}],
  [/crashed with exit code 4 while it was loading/, {'main.js': 'process.exit(4)'}],
];
for (const [expected, files] of BROKEN) {
  test(`reports ${expected.source}`, async t => assert.match((await load(t, files)).error, expected));
}

test('a variable that Node.js reads at its start takes effect', async t => {
  const files = {'main.js': 'exports.handler = () => require("http").maxHeaderSize;'};
  const {call} = await load(t, files, {env: {NODE_OPTIONS: '--max-http-header-size=12345'}});
  assert.equal((await call()).text, '12345');
});

test("a handler may use the response as Node.js's own", async t => {
  const {call} = await load(t, {
    'main.js': `exports.handler = ({extensions: {response}}) => {
      response.setHeader('Set-Cookie', ['a=1', 'b=2']);
      response.writeHead(202, {'Content-Type': 'text/csv', 'Content-Length': 99});
      response.write('é,');
      response.end(Buffer.from('b'));
    };`,
  });
  const {status, headers, text} = await call();
  assert.deepEqual([status, headers['content-type'], text], [202, 'text/csv', 'é,b']);
  assert.deepEqual(headers['set-cookie'], ['a=1', 'b=2']);
});

test('an answer that HTTP cannot carry is a 500', async t => {
  const {call} = await load(t, {
    'main.js': `exports.handler = ({extensions: {request, response}}) => {
      if (request.path === '/status') response.statusCode = 42;
      if (request.path === '/header') response.setHeader('a', 'b\\r\\nc: d');
      return request.path === '/value' ? 1n : 'ok';
    };`,
  });
  for (const path of ['/status', '/header', '/value']) assert.equal((await call(path)).status, 500, path);
  assert.equal((await call()).text, 'ok');
});
