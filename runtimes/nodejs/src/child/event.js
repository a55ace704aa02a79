// Makes the handler's event from a request.
const {isUtf8} = require('node:buffer');
const {unescape} = require('node:querystring');
const {Refusal, messageOf} = require('../errors');
const {isObject} = require('../members');

/** @typedef {import('node:http').IncomingHttpHeaders} Headers */

const JSON_TYPE = /^\s*[^;]*[/+]json\s*(;|$)/i;
const STRUCTURED_TYPE = /^\s*application\/cloudevents\+json\s*(;|$)/i;

/**
 * @param {import('../channel').Request} message
 * @param {Buffer} body
 * @param {import('./response').Response} response
 */
function toEvent({method, url, headers}, body, response) {
  const mark = url.indexOf('?');
  const path = mark < 0 ? url : url.slice(0, mark);
  const query = mark < 0 ? {} : firstValues(url.slice(mark));
  const request = {method, path, query, headers, body};

  const type = headers['content-type'] ?? '';
  const structured = STRUCTURED_TYPE.test(type);
  if (!structured && !headers['ce-specversion']) {
    return {
      data: decode(body, type),
      'event-id': headers['event-id'] ?? '',
      'event-time': headers['event-time'] ?? '',
      'event-namespace': headers['event-namespace'] ?? '',
      'event-type': headers['event-type'] ?? type,
      extensions: {request, response},
    };
  }
  const {data, cloudevent} = structured ? readStructured(body) : readBinary(headers, body);
  return {
    data,
    'event-id': cloudevent.id ?? '',
    'event-time': cloudevent.time ?? '',
    'event-namespace': cloudevent.source ?? '',
    'event-type': cloudevent.datacontenttype ?? '',
    extensions: {request, response, cloudevent},
  };
}

/** @param {string} search */
function firstValues(search) {
  const parameters = new URLSearchParams(search);
  return Object.fromEntries([...parameters.keys()].map(name => [name, parameters.get(name)]));
}

/**
 * @param {Headers} headers
 * @param {Buffer} body
 */
function readBinary(headers, body) {
  /** @type {Record<string, unknown>} */
  const cloudevent = {};
  for (const [name, value] of Object.entries(headers)) {
    if (name.startsWith('ce-')) cloudevent[name.slice(3)] = unescape(String(value));
  }
  const type = headers['content-type'] ?? '';
  if (type) cloudevent.datacontenttype = type;
  return {data: decode(body, type), cloudevent};
}

/** @param {Buffer} body */
function readStructured(body) {
  const envelope = parse(body);
  if (!isObject(envelope)) throw new Refusal(400, 'A structured CloudEvent must be a JSON object');
  const {data = '', data_base64: encoded, ...cloudevent} = envelope;
  if (typeof encoded !== 'string') return {data, cloudevent};
  return {data: decode(Buffer.from(encoded, 'base64'), String(cloudevent.datacontenttype)), cloudevent};
}

/**
 * @param {Buffer} bytes
 * @param {string} type
 */
function decode(bytes, type) {
  if (bytes.length === 0) return '';
  if (JSON_TYPE.test(type)) return parse(bytes);
  return isUtf8(bytes) ? bytes.toString() : bytes;
}

/**
 * @param {Buffer} bytes
 * @returns {unknown}
 */
function parse(bytes) {
  try {
    return JSON.parse(bytes.toString());
  } catch (error) {
    throw new Refusal(400, `The body is not JSON: ${messageOf(error)}`);
  }
}

module.exports = {toEvent};
