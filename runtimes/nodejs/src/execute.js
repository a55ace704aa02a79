// POST /execute: Qinling's call of an entry, in a process of its own.
const {Channel} = require('./channel');
const {Members} = require('./members');
const {Script} = require('./script');
const {MIB} = require('./settings');

/**
 * @typedef {{entry: string, input: unknown, context: Record<string, string>}} Execution
 * @typedef {{type: 'result', success: boolean, output: unknown}} Result
 * @typedef {Result | {type: 'ready'}} Progress
 */

const SCRIPT = require.resolve('./child/execute');
const CHECK_MS = 10;

/**
 * @param {import('./source').Source} source
 * @param {string} json
 */
async function execute(source, json) {
  const request = new Members(json);
  const entry = request.text('entry') || 'main.main';
  const [millicores, bytes] = [request.number('cpu'), request.number('memory_size')];
  const script = new Script([SCRIPT], {
    env: {...process.env, ...source.env},
    timeoutSeconds: request.number('timeout') ?? 5,
    outputLimit: MIB,
    channel: true,
  });

  /** @type {Result | undefined} */
  let result;
  /** @type {Channel<Progress, Execution>} */
  const channel = new Channel(script.pipe(3), message => {
    if (message.type === 'ready') {
      enforce(script, millicores, bytes);
      channel.send({entry, input: request.any('input') ?? {}, context: source.context});
    } else {
      result = message;
      script.stop('runtime');
    }
  });
  await script.exitStatus;

  const failure = script.stoppedBy === 'timeout' ? 'Function execution timeout.' : `The function ${script.fate}`;
  const {success, output} = result ?? {success: false, output: failure};
  return {output, duration: script.seconds, logs: script.output.toString(), success};
}

/**
 * Limits what the process uses from now on, so that the start of Node.js does not count.
 * @param {Script} script
 * @param {number} millicores
 * @param {number} bytes
 */
function enforce(script, millicores = Infinity, bytes = Infinity) {
  const memoryLimit = script.memory + bytes;
  const start = {seconds: script.seconds, cpuSeconds: script.cpuSeconds};
  let paused = false;
  const timer = setInterval(() => {
    if (script.memory > memoryLimit) script.stop('memory');
    const allowed = ((script.seconds - start.seconds) * millicores) / 1000;
    const ahead = script.cpuSeconds - start.cpuSeconds > allowed;
    if (ahead !== paused) script.signal(ahead ? 'SIGSTOP' : 'SIGCONT');
    paused = ahead;
  }, CHECK_MS);
  script.exitStatus.then(() => clearInterval(timer));
}

module.exports = {execute};
