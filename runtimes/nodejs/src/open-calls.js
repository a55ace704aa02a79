/** @typedef {import('./worker').Call} Call */

/**
 * The calls that a worker has not answered, by ticket.
 *
 * Not a Map: each table that one outgrows points to the next, and so keeps answered calls from the young collector.
 */
class OpenCalls {
  size = 0;
  /** @type {Record<number, Call>} */
  #byTicket = {};

  /**
   * @param {number} ticket Higher than all before it.
   * @param {Call} call
   */
  add(ticket, call) {
    this.#byTicket[ticket] = call;
    this.size++;
  }

  /**
   * @param {number} ticket
   * @returns {Call | undefined}
   */
  take(ticket) {
    const call = this.#byTicket[ticket];
    if (call) {
      delete this.#byTicket[ticket];
      this.size--;
    }
    return call;
  }

  /**
   * Oldest first.
   * @param {(ticket: number, call: Call) => boolean} chosen
   */
  takeAll(chosen) {
    const entries = Object.entries(this.#byTicket).filter(([ticket, call]) => chosen(Number(ticket), call));
    for (const [ticket] of entries) this.take(Number(ticket));
    return entries.map(([, call]) => call);
  }

  /** @param {number} ticket */
  hasAnyAfter(ticket) {
    return Object.keys(this.#byTicket).some(open => Number(open) > ticket);
  }
}

module.exports = {OpenCalls};
