const {spawn} = require('node:child_process');
const {constants} = require('node:os');
const guard = require('./guard');
const procfs = require('./procfs');

/** @typedef {'timeout' | 'memory' | 'output' | 'runtime'} Reason */

const LAST_OUTPUT_MS = 500;

/** A child process and all that it starts. The memory guard watches it. */
class Subprocess {
  /** @type {Reason | undefined} */
  stoppedBy;
  #child;
  #exited = false;
  #startError = '';

  /**
   * @param {string} command
   * @param {string[]} args
   * @param {import('node:child_process').SpawnOptions} options
   */
  constructor(command, args, options) {
    const child = spawn(command, args, {...options, detached: true});
    this.#child = child;
    guard.watch(this);
    child.on('error', error => (this.#startError = error.message));
    child.on('exit', () => {
      this.signal('SIGKILL');
      this.#exited = true;
      // A process that has left the group may hold the pipes open.
      setTimeout(() => child.stdio.forEach(pipe => pipe?.destroy()), LAST_OUTPUT_MS);
    });
    /**
     * Settles once all of its output is read.
     * @type {Promise<number>}
     */
    this.exitStatus = new Promise(resolve => {
      child.on('close', (code, signal) => {
        guard.forget(this);
        resolve(signal ? 128 + constants.signals[signal] : Number(code));
      });
    });
  }

  /** How it ended, to follow the subject of a sentence. */
  get fate() {
    const {exitCode, signalCode} = this.#child;
    if (this.#startError) return `could not start: ${this.#startError}`;
    if (this.stoppedBy === 'memory') return 'used too much memory';
    if (this.stoppedBy === 'timeout') return 'took too long';
    if (signalCode === 'SIGABRT') return 'crashed with SIGABRT, as Node.js does when it runs out of heap memory';
    return signalCode ? `crashed with ${signalCode}` : `crashed with exit code ${exitCode}`;
  }

  get memory() {
    return this.#family.reduce((sum, pid) => sum + procfs.memory(pid), 0);
  }

  get cpuSeconds() {
    return this.#family.reduce((sum, pid) => sum + procfs.cpuSeconds(pid), 0);
  }

  get #family() {
    return this.#child.pid && !this.#exited ? procfs.family(this.#child.pid) : [];
  }

  /** @param {number} fd */
  pipe(fd) {
    return /** @type {import('node:net').Socket} */ (this.#child.stdio[fd]);
  }

  /** @param {Reason} reason */
  stop(reason) {
    this.stoppedBy ??= reason;
    this.signal('SIGKILL');
  }

  /** @param {NodeJS.Signals} signal */
  signal(signal) {
    const [leader, ...descendants] = this.#family;
    if (!leader) return;
    // Orphans are only in the group, and detached children only among the descendants.
    for (const target of [-leader, ...descendants]) {
      try {
        process.kill(target, signal);
      } catch {
        // It has ended already.
      }
    }
  }
}

module.exports = {Subprocess};
