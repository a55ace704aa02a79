const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {test} = require('node:test');

test('a file: dependency outlasts the folder in which it was installed', context => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'install'));
  context.after(() => fs.rmSync(folder, {recursive: true}));
  const files = {
    'package.json': '{"dependencies": {"word": "file:word"}}',
    '.npmrc': 'offline=true',
    'word/package.json': '{"name": "word", "version": "1.0.0"}',
    'word/index.js': 'module.exports = "ok";',
  };
  const [source, installed] = [path.join(folder, 'source.json'), path.join(folder, 'installed')];
  fs.writeFileSync(source, JSON.stringify({handler: 'main.handler', files}));

  execFileSync(process.execPath, [require.resolve('../src/main'), 'install'], {
    env: {...process.env, PINION_SOURCE: source, PINION_DEPENDENCIES: installed, PINION_TERMINATION_LOG: os.devNull},
  });

  assert.equal(require(path.join(installed, 'node_modules/word')), 'ok');
});
