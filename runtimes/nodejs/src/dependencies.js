// Installs what the code's package.json asks for.
const fs = require('node:fs');
const path = require('node:path');
const {DependencyError, messageOf} = require('./errors');
const guard = require('./guard');
const {dependenciesFolder} = require('./settings');
const {Subprocess} = require('./subprocess');
const {codeFolder, copyFolder, root} = require('./workspace');

/** @typedef {import('./source').Source} Source */

const KEPT_OUTPUT = 3000; // Kubernetes keeps 4096 bytes of a termination log.

/** @param {Source} source */
async function provide(source) {
  if (dependenciesFolder) {
    // Both require and import look in the folders above the code, whereas import ignores NODE_PATH.
    fs.symlinkSync(path.resolve(dependenciesFolder, 'node_modules'), path.join(root, 'node_modules'));
  } else if (hasDependencies()) {
    await runNpm(source);
  }
}

/**
 * @param {Source} source
 * @param {string} folder
 */
async function installInto(source, folder) {
  if (!hasDependencies()) return;
  await runNpm(source);
  const [installed, target] = [path.join(codeFolder, 'node_modules'), path.join(folder, 'node_modules')];
  try {
    // An earlier attempt may have left a part.
    fs.rmSync(target, {recursive: true, force: true});
    if (fs.existsSync(installed)) copyFolder(installed, target);
  } catch (cause) {
    throw new DependencyError(`Cannot store the dependencies: ${messageOf(cause)}`, {cause});
  }
}

function hasDependencies() {
  const file = path.join(codeFolder, 'package.json');
  if (!fs.existsSync(file)) return false;
  try {
    const manifest = JSON.parse(fs.readFileSync(file, 'utf8').trim());
    return (
      Object.keys({...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies}).length > 0
    );
  } catch (cause) {
    throw new DependencyError(`package.json: ${messageOf(cause)}`, {cause});
  }
}

/** @param {Source} source */
async function runNpm(source) {
  // Without --install-links, npm leaves out what a file: dependency needs in turn.
  const args = ['install', '--omit=dev', '--install-links', '--no-audit', '--no-fund', '--no-update-notifier'];
  const npm = new Subprocess('npm', args, {
    cwd: codeFolder,
    env: {npm_config_cache: path.join(root, 'npm-cache'), ...process.env, ...source.env},
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  guard.hurryUntil(npm.exitStatus);
  let output = '';
  for (const stream of [npm.pipe(1), npm.pipe(2)]) {
    stream.setEncoding('utf8').on('data', text => {
      process.stderr.write(text);
      output = (output + text).slice(-KEPT_OUTPUT);
    });
  }
  if ((await npm.exitStatus) !== 0) {
    throw new DependencyError(`Cannot install the dependencies: npm ${npm.fate}\n${output}`.trim());
  }
}

module.exports = {provide, installInto};
