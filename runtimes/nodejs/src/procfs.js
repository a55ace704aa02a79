// What Linux tells of a process. Elsewhere, and for a process that has ended, all is zero or empty.
const fs = require('node:fs');

/**
 * @param {number} pid
 * @param {string} name
 */
function read(pid, name) {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/**
 * A process and its descendants.
 * @param {number} pid
 * @returns {number[]}
 */
function family(pid) {
  const children = read(pid, `task/${pid}/children`).split(' ').filter(Boolean);
  return [pid, ...children.flatMap(child => family(Number(child)))];
}

/**
 * The bytes that the kernel cannot reclaim, which leaves out mapped files such as Node.js itself.
 * @param {number} pid
 */
function memory(pid) {
  const [, anonymous = 0, shared = 0] = /RssAnon:\s*(\d+).*RssShmem:\s*(\d+)/s.exec(read(pid, 'status')) ?? [];
  return (Number(anonymous) + Number(shared)) * 1024;
}

/**
 * Processor time, with that of the children that it has waited for.
 * @param {number} pid
 */
function cpuSeconds(pid) {
  const stat = read(pid, 'stat');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0) / 100;
}

module.exports = {family, memory, cpuSeconds};
