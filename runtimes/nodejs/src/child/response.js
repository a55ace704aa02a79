/** @typedef {Record<string, string | number | string[] | undefined>} Headers */

/** The event's extensions.response. It has the commonest methods of Node.js's own too, which Kubeless's handlers use. */
class Response {
  status = 200;
  /** @type {Headers} */
  headers = {};
  /** @type {(string | Uint8Array)[] | undefined} */
  #written;

  get statusCode() {
    return this.status;
  }

  set statusCode(status) {
    this.status = status;
  }

  /** What write and end were given. If either was called, this is the body in place of the handler's result. */
  get written() {
    const chunks = this.#written;
    if (!chunks) return undefined;
    if (chunks.every(chunk => typeof chunk === 'string')) return chunks.join('');
    return Buffer.concat(chunks.map(chunk => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk)));
  }

  /** @param {string} name */
  getHeader(name) {
    return this.headers[name.toLowerCase()];
  }

  /**
   * @param {string} name
   * @param {Headers[string]} value
   */
  setHeader(name, value) {
    this.headers[name.toLowerCase()] = value;
    return this;
  }

  /**
   * @param {number} status
   * @param {...(string | Headers)} rest A reason, which is ignored, and headers. Both are optional.
   */
  writeHead(status, ...rest) {
    this.status = status;
    const headers = rest.find(argument => typeof argument === 'object') ?? {};
    for (const [name, value] of Object.entries(headers)) this.setHeader(name, value);
    return this;
  }

  /** @param {string | Uint8Array} chunk */
  write(chunk) {
    (this.#written ??= []).push(chunk);
    return true;
  }

  /** @param {string | Uint8Array} [chunk] */
  end(chunk) {
    this.write(chunk ?? '');
    return this;
  }
}

module.exports = {Response};
