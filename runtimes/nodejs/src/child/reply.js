// Makes the answer from what the handler returned.
const {randomUUID} = require('node:crypto');
const {validateHeaderName, validateHeaderValue} = require('node:http');
const {isObject} = require('../members');

/** @typedef {{body: string | Uint8Array, headers: import('./response').Headers}} Content */

// How the body is framed is the server's affair.
const FRAMING = new Set(['connection', 'content-length', 'keep-alive', 'trailer', 'transfer-encoding']);

/**
 * Throws if HTTP cannot carry it, so that the supervisor need not check.
 * @param {unknown} result
 * @param {import('./response').Response} response
 * @param {string} functionName
 * @returns {import('../channel').Reply}
 */
function toReply(result, response, functionName) {
  const status = Number(response.status);
  if (!Number.isInteger(status) || status < 200 || status > 599) throw new RangeError(`Bad status: ${response.status}`);

  const value = response.written ?? result;
  const isCloudEvent = isObject(value) && value.specversion && value.type;
  const content = isCloudEvent ? encodeCloudEvent(value, functionName) : encode(value);
  for (const [name, header] of Object.entries(response.headers)) content.headers[name.toLowerCase()] = header;

  const headers = [];
  for (const [name, header] of Object.entries(content.headers)) {
    if (header === undefined || FRAMING.has(name)) continue;
    validateHeaderName(name);
    for (const text of Array.isArray(header) ? header.map(String) : [String(header)]) {
      validateHeaderValue(name, text);
      headers.push(name, text);
    }
  }
  return {status, headers, body: content.body};
}

/**
 * @param {unknown} value
 * @returns {Content}
 */
function encode(value) {
  if (value === undefined || value === null) return {body: '', headers: {}};
  if (typeof value === 'string') return {body: value, headers: {'content-type': 'text/plain; charset=utf-8'}};
  const bytes = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
  if (bytes instanceof Uint8Array) return {body: bytes, headers: {'content-type': 'application/octet-stream'}};
  const json = JSON.stringify(value);
  if (json === undefined) throw new TypeError(`The handler returned a ${typeof value}, which JSON cannot express`);
  return {body: json, headers: {'content-type': 'application/json'}};
}

/**
 * @param {Record<string, unknown>} event
 * @param {string} functionName
 * @returns {Content}
 */
function encodeCloudEvent({data, data_base64: encoded, datacontenttype, ...attributes}, functionName) {
  const content = encode(typeof encoded === 'string' ? Buffer.from(encoded, 'base64') : data);
  if (datacontenttype) content.headers['content-type'] = String(datacontenttype);
  attributes.id ||= randomUUID();
  attributes.source ||= functionName || 'function';
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null) continue;
    const text = value instanceof Date ? value.toISOString() : String(value);
    // The HTTP binding escapes spaces, quotes, percent signs and all that is not printable ASCII.
    content.headers[`ce-${name.toLowerCase()}`] = text.replace(/[^!#$&-~]+/g, encodeURIComponent);
  }
  return content;
}

module.exports = {toReply};
