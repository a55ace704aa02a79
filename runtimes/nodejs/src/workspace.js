// The runtime's folder under $TMPDIR, and the user's files in it.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pinion-')));
const codeFolder = path.join(root, 'code');
fs.mkdirSync(codeFolder);
// Keeps a package.json further up from deciding the kind of the user's modules.
fs.writeFileSync(path.join(root, 'package.json'), '{}');

/**
 * @param {Record<string, string>} files
 * @param {'utf8' | 'base64'} encoding
 */
function writeFiles(files, encoding) {
  for (const [name, content] of Object.entries(files)) {
    if (name.includes('\\') || name.split('/').some(part => ['', '.', '..'].includes(part))) {
      throw new Error(`The path ${JSON.stringify(name)} is not a plain relative path`);
    }
    const file = path.join(codeFolder, name);
    try {
      fs.mkdirSync(path.dirname(file), {recursive: true});
      fs.writeFileSync(file, content, encoding);
    } catch (cause) {
      throw new Error(`Cannot write ${name}: ${/** @type {NodeJS.ErrnoException} */ (cause).code}`, {cause});
    }
  }
}

/**
 * Unlike fs.cpSync, this makes a writable copy of a read-only folder.
 * @param {string} from
 * @param {string} to
 * @param {string} top A link that leads out of it would break, so its target is copied. npm makes such for file: dependencies.
 */
function copyFolder(from, to, top = from) {
  fs.mkdirSync(to, {recursive: true});
  for (const entry of fs.readdirSync(from, {withFileTypes: true})) {
    const [original, copy] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isDirectory()) {
      copyFolder(original, copy, top);
    } else if (entry.isSymbolicLink() && leadsToFolderOutside(original, top)) {
      copyFolder(original, copy);
    } else if (entry.isSymbolicLink()) {
      fs.symlinkSync(fs.readlinkSync(original), copy);
    } else {
      fs.copyFileSync(original, copy);
      fs.chmodSync(copy, fs.statSync(original).mode | 0o600);
    }
  }
}

/**
 * @param {string} link
 * @param {string} top
 */
function leadsToFolderOutside(link, top) {
  if (!fs.statSync(link, {throwIfNoEntry: false})?.isDirectory()) return false;
  const [target, inside] = [link, top].map(file => fs.realpathSync(file) + path.sep);
  // Copying a folder that holds the top would never end.
  return !target.startsWith(inside) && !inside.startsWith(target);
}

function remove() {
  try {
    fs.rmSync(root, {recursive: true, force: true});
  } catch {
    // The code may have left something that cannot be removed, which must not change the exit code.
  }
}

module.exports = {root, codeFolder, writeFiles, copyFolder, remove};
