// Decides, without asking the worker, whether it has begun a call.
//
// The supervisor and the worker share an open file, and so its offset. The worker reads one byte before each call. The
// supervisor takes the other calls back by reading to the end. The kernel gives each byte to only one of them, so no
// call runs twice. The file is one hole, and takes no space.
const fs = require('node:fs');
const path = require('node:path');

const GROWTH = 16384;
const scratch = Buffer.alloc(GROWTH);

class Tickets {
  #size = 0;
  #lastIssued = 0;

  /** @param {string} folder */
  constructor(folder) {
    const file = path.join(folder, 'tickets');
    this.fd = fs.openSync(file, 'w+');
    fs.unlinkSync(file);
  }

  issue() {
    if (this.#lastIssued === this.#size) fs.ftruncateSync(this.fd, (this.#size += GROWTH));
    return ++this.#lastIssued;
  }

  /** Returns the last ticket that the worker has claimed. If there are later ones, no more may be issued. */
  revoke() {
    let unclaimed = 0;
    for (let count; (count = fs.readSync(this.fd, scratch, 0, GROWTH, null)) > 0;) unclaimed += count;
    this.#lastIssued = this.#size;
    return this.#size - unclaimed;
  }

  close() {
    fs.closeSync(this.fd);
  }
}

/**
 * Whether the worker may begin its next call.
 * @param {number} fd
 */
function claim(fd) {
  return fs.readSync(fd, scratch, 0, 1, null) === 1;
}

module.exports = {Tickets, claim};
