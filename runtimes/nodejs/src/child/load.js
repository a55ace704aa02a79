// Finds a function in the user's code, and says where that code is wrong.
const fs = require('node:fs');
const path = require('node:path');
const {pathToFileURL} = require('node:url');
const {inspect} = require('node:util');
const vm = require('node:vm');

const SUFFIXES = ['.js', '.cjs', '.mjs', '/index.js', '/index.cjs', '/index.mjs', ''];

/**
 * @param {string} folder
 * @param {string} name As module.function.
 * @returns {Promise<Function>}
 */
async function loadFunction(folder, name) {
  const dot = name.lastIndexOf('.');
  if (dot < 1) throw new Error(`${name} is not of the form module.function`);
  const [moduleName, functionName] = [name.slice(0, dot), name.slice(dot + 1)];
  const file = findModule(folder, moduleName);

  let namespace;
  try {
    namespace = await import(pathToFileURL(file).href);
  } catch (cause) {
    throw new Error(describe(cause, folder), {cause});
  }
  // For CommonJS, the default export is module.exports.
  const owner = [namespace.default, namespace].find(exports => typeof exports?.[functionName] === 'function');
  if (!owner) throw new Error(`${path.relative(folder, file)} exports no function ${functionName}`);
  return (namespace[functionName] ?? owner[functionName]).bind(owner);
}

/**
 * @param {string} folder
 * @param {string} name A subfolder is set off by a slash or a dot.
 */
function findModule(folder, name) {
  const file = [name, name.replaceAll('.', '/')]
    .flatMap(stem => SUFFIXES.map(suffix => path.join(folder, stem + suffix)))
    .find(candidate => fs.existsSync(candidate) && fs.statSync(candidate).isFile());
  if (!file) throw new Error(`There is no ${name}.js, ${name}.cjs or ${name}.mjs among the files`);
  return file;
}

/**
 * FILE:LINE and the error. The folder is left out, as it differs at each start.
 * @param {unknown} error
 * @param {string} folder
 */
function describe(error, folder) {
  if (!(error instanceof Error)) return `The code threw ${inspect(error)} while it was loading`;
  if (error instanceof SyntaxError) revealPosition(error);

  const prefixes = [`${pathToFileURL(folder).href}/`, `${folder}/`];
  const text = [...prefixes, `${path.dirname(folder)}/`].reduce(
    (rest, prefix) => rest.replaceAll(prefix, ''),
    String(error),
  );
  for (const line of String(error.stack).split('\n')) {
    const prefix = prefixes.find(candidate => line.includes(candidate));
    const [, file, number] = (prefix && /^(.+?):(\d+)(:\d+\)?)?$/.exec(line.split(prefix)[1])) || [];
    if (file && !file.startsWith('node_modules/')) {
      return `${prefix === prefixes[0] ? decodeURIComponent(file) : file}:${number}: ${text}`;
    }
  }
  return text;
}

/**
 * Node.js keeps the position of an ES module's syntax error hidden, but adds it to the stack of an error that leaves a script.
 * @param {SyntaxError} error
 */
function revealPosition(error) {
  try {
    vm.runInNewContext('throw error', {error});
  } catch {
    // It is the same error.
  }
}

module.exports = {loadFunction};
