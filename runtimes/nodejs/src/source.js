// Turns a source document into files on disk, and what a worker must know to load them.
const fs = require('node:fs');
const path = require('node:path');
const {messageOf} = require('./errors');
const {Members} = require('./members');
const {MIB, memoryLimit, port} = require('./settings');
const {codeFolder, copyFolder, writeFiles} = require('./workspace');

/**
 * @typedef {object} Source
 * @property {string} folder
 * @property {string} handler
 * @property {Record<string, string>} env
 * @property {Record<string, string>} context
 * @property {number} timeoutSeconds
 * @property {number} bodyLimit In bytes.
 * @property {number} [idleSeconds]
 */

/**
 * @param {string} json
 * @returns {Source}
 */
function unpack(json) {
  try {
    const document = new Members(json);
    const source = describe(document);
    writeCode(document);
    return source;
  } catch (cause) {
    throw new Error(`Bad source document: ${messageOf(cause)}`, {cause});
  }
}

/**
 * @param {Members} document
 * @returns {Source}
 */
function describe(document) {
  const handler = document.text('handler') ?? '';
  const [, moduleName, functionName] = /^(.+)\.([^.]+)$/.exec(handler) ?? [];
  if (!moduleName) throw new Error(`handler must be module.function, not ${JSON.stringify(handler)}`);

  const timeoutSeconds = document.number('timeoutSeconds') ?? 180;
  const context = {
    'function-name': document.text('name') ?? '',
    timeout: String(timeoutSeconds),
    runtime: document.text('runtime') ?? '',
    'memory-limit': String(memoryLimit),
  };
  const env = document.map('env');
  return {
    folder: codeFolder,
    handler,
    context,
    timeoutSeconds,
    idleSeconds: document.number('idleSeconds'),
    bodyLimit: (Number(env.REQ_MB_LIMIT ?? process.env.REQ_MB_LIMIT) || 16) * MIB,
    env: {
      MOD_NAME: moduleName,
      FUNC_HANDLER: functionName,
      FUNC_TIMEOUT: context.timeout,
      FUNC_RUNTIME: context.runtime,
      FUNC_MEMORY_LIMIT: context['memory-limit'],
      FUNC_PORT: String(port),
      ...env,
    },
  };
}

/** @param {Members} document */
function writeCode(document) {
  const folder = document.text('folder');
  if (folder) {
    copyFolder(folder, codeFolder);
  } else {
    writeFiles(document.map('files'), 'utf8');
    writeFiles(document.map('binaryFiles'), 'base64');
  }
  const dependencies = document.text('dependencies');
  if (dependencies?.trim()) {
    // If the copy is a link, writing to it would change the original.
    fs.rmSync(path.join(codeFolder, 'package.json'), {force: true});
    writeFiles({'package.json': dependencies}, 'utf8');
  }
}

module.exports = {unpack};
