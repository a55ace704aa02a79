// V8 lets 64 MiB or more of dead buffers pile up in each process. With large bodies, that alone would fill a container.
const v8 = require('node:v8');
const vm = require('node:vm');
const {memoryLimit} = require('./settings');

const BYTES_PER_COLLECTION = memoryLimit / 16;

let bytesSinceCollection = 0;
/** @type {(() => void) | undefined} */
let collect;

/** @param {number} bytes The size of buffers that will soon be garbage. */
function expectGarbage(bytes) {
  bytesSinceCollection += bytes;
  if (bytesSinceCollection < BYTES_PER_COLLECTION) return;
  bytesSinceCollection = 0;
  (collect ??= exposeCollector())();
}

/**
 * Not done at the start, since a changed flag makes Node.js compile its own modules anew.
 * @returns {() => void}
 */
function exposeCollector() {
  v8.setFlagsFromString('--expose-gc');
  return vm.runInNewContext('gc');
}

module.exports = {expectGarbage};
