/** Counts the requests in progress, for the two ways to end in order: SIGTERM and idleness. */
class Activity {
  draining = false;
  #open = 0;
  #lastEnd = 0;
  #onDrained = () => {};

  /**
   * Settles once the answer is sent or the client has gone.
   * @param {import('node:http').ServerResponse} response
   * @returns {Promise<void>}
   */
  track(response) {
    this.#open++;
    // A response that is queued behind another on its connection has no socket yet, and is not told if that closes.
    const queuedOn = response.socket ? undefined : response.req.socket;
    return new Promise(resolve => {
      let ended = false;
      const end = () => {
        if (ended) return;
        ended = true;
        queuedOn?.off('close', end);
        this.#lastEnd = performance.now();
        if (--this.#open === 0) this.#onDrained();
        resolve();
      };
      response.on('close', end);
      queuedOn?.setMaxListeners(0).on('close', end);
    });
  }

  /** @param {() => void} onDrained */
  drain(onDrained) {
    this.draining = true;
    this.#onDrained = onDrained;
    if (this.#open === 0) onDrained();
  }

  /**
   * @param {number} seconds
   * @param {() => void} onIdle
   */
  whenIdle(seconds, onIdle) {
    this.#lastEnd = performance.now();
    setInterval(() => {
      if (this.#open === 0 && performance.now() - this.#lastEnd >= seconds * 1000) onIdle();
    }, 250);
  }
}

module.exports = {Activity};
