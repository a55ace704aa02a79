// POST /run: runs a program once.
const path = require('node:path');
const {Members} = require('./members');
const {Script} = require('./script');
const {MIB} = require('./settings');
const {codeFolder, writeFiles} = require('./workspace');

/** @param {string} json */
async function run(json) {
  const request = new Members(json);
  const entrypoint = request.text('entrypoint') || 'main.js';
  const source = request.text('source');
  const files = source === undefined ? request.map('binaryFiles') : {[entrypoint]: source};
  if (!Object.hasOwn(files, entrypoint)) throw new Error(`The entrypoint ${entrypoint} is not among the files`);
  writeFiles(files, 'base64');

  const script = new Script([path.join(codeFolder, entrypoint), ...request.list('args')], {
    env: {PATH: process.env.PATH, HOME: codeFolder, ...request.map('env')},
    timeoutSeconds: request.number('timeoutSeconds') ?? 30,
    outputLimit: request.number('outputLimit') ?? MIB,
  });
  script.onTooMuchOutput = () => script.stop('output');
  const exitStatus = await script.exitStatus;
  return {output: script.output.toString('base64'), exitStatus, seconds: script.seconds, stoppedBy: script.stoppedBy};
}

module.exports = {run};
