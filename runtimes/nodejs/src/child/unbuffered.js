// Node.js queues output when a pipe is full. Code that loops or is stopped would never get to write it.
for (const stream of [process.stdout, process.stderr]) {
  /** @type {{_handle?: {setBlocking?: (blocking: boolean) => void}}} */ (stream)._handle?.setBlocking?.(true);
}
