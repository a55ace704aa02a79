const guard = require('./guard');
const {memoryLimit} = require('./settings');
const {Subprocess} = require('./subprocess');
const {codeFolder} = require('./workspace');

const UNBUFFERED = require.resolve('./child/unbuffered');
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** One run of Node.js in the code's folder, with a time limit. It keeps the beginning of what is printed. */
class Script extends Subprocess {
  /** @type {Buffer[]} */
  #chunks = [];
  #began = performance.now();
  onTooMuchOutput = () => {};

  /**
   * @param {string[]} args
   * @param {object} options
   * @param {NodeJS.ProcessEnv} options.env
   * @param {number} options.timeoutSeconds
   * @param {number} options.outputLimit
   * @param {boolean} [options.channel] Whether descriptor 3 is a pipe too.
   */
  constructor(args, {env, timeoutSeconds, outputLimit, channel}) {
    // The heap may have the whole limit, so that it is the guard that stops a hog and the cause is known.
    const node = [process.execPath, ...guard.heapOptions(memoryLimit), '--require', UNBUFFERED, ...args];
    // Only a single pipe keeps the two streams in order, and spawn cannot share one.
    super('/bin/sh', ['-c', 'exec "$@" 2>&1', 'sh', ...node], {
      cwd: codeFolder,
      env,
      stdio: ['ignore', 'pipe', 'ignore', channel ? 'pipe' : 'ignore'],
    });

    let room = outputLimit;
    this.pipe(1).on('data', chunk => {
      if (room > 0) this.#chunks.push(/** @type {Buffer} */ (chunk).subarray(0, room));
      room -= chunk.length;
      if (room < 0) this.onTooMuchOutput();
    });
    const timeout = setTimeout(() => this.stop('timeout'), Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
    this.exitStatus.then(() => clearTimeout(timeout));
    guard.hurryUntil(this.exitStatus);
  }

  get output() {
    return Buffer.concat(this.#chunks);
  }

  get seconds() {
    return Math.round(performance.now() - this.#began) / 1000;
  }
}

module.exports = {Script};
