// Stops the largest subprocess before the container reaches its memory limit.
const procfs = require('./procfs');
const {MIB, memoryLimit} = require('./settings');

/** @typedef {import('./subprocess').Subprocess} Subprocess */

// The rest is for what code can fill between two checks.
const BUDGET = memoryLimit - Math.min(memoryLimit / 5, 128 * MIB);
const BUSY_MS = 10;
const IDLE_MS = 200;
const CHECKS_UNTIL_IDLE = 100;

/** @type {Set<Subprocess>} */
const watched = new Set();
/** @type {NodeJS.Timeout | undefined} */
let timer;
let busyChecksLeft = 0;

/** @param {Subprocess} subprocess */
function watch(subprocess) {
  watched.add(subprocess);
  hurry();
}

/** @param {Subprocess} subprocess */
function forget(subprocess) {
  watched.delete(subprocess);
}

/** Checks often for the next second, because code is running. */
function hurry() {
  if (busyChecksLeft === 0) checkEvery(BUSY_MS);
  busyChecksLeft = CHECKS_UNTIL_IDLE;
}

/** @param {Promise<unknown>} end */
function hurryUntil(end) {
  hurry();
  const reminder = setInterval(hurry, (BUSY_MS * CHECKS_UNTIL_IDLE) / 2);
  const stop = () => clearInterval(reminder);
  end.then(stop, stop);
}

/** @param {number} milliseconds */
function checkEvery(milliseconds) {
  clearInterval(timer);
  timer = setInterval(check, milliseconds);
}

function check() {
  if (busyChecksLeft > 0 && --busyChecksLeft === 0) checkEvery(IDLE_MS);
  if (freeBytes() >= 0) return;
  const [largest] = running().sort((a, b) => b.memory - a.memory);
  largest?.stop('memory');
}

function running() {
  return [...watched].filter(subprocess => !subprocess.stoppedBy);
}

function freeBytes() {
  return running().reduce((free, subprocess) => free - subprocess.memory, BUDGET - procfs.memory(process.pid));
}

function stopAll() {
  for (const subprocess of watched) subprocess.stop('runtime');
}

/**
 * Options that make Node.js collect its garbage before the guard takes it for a hog.
 * @param {number} bytes The most that the heap may hold.
 */
function heapOptions(bytes) {
  const mib = Math.ceil(bytes / MIB);
  const young = Math.min(Math.ceil(mib / 48), 16);
  return [`--max-old-space-size=${mib}`, `--max-semi-space-size=${young}`];
}

module.exports = {watch, forget, hurry, hurryUntil, freeBytes, stopAll, heapOptions};
