/** Reads the members of a JSON object, and refuses those of a wrong type. A null counts as absent. */
class Members {
  /** @type {Record<string, unknown>} */
  #object;

  /** @param {string} json */
  constructor(json) {
    this.#object = JSON.parse(json);
    if (!isObject(this.#object)) throw new Error('The document must be a JSON object');
  }

  /** @param {string} name */
  any(name) {
    return this.#object[name] ?? undefined;
  }

  /** @param {string} name */
  text(name) {
    return this.#checked(name, 'text', isText);
  }

  /**
   * Zero counts as absent.
   * @param {string} name
   */
  number(name) {
    return this.#checked(name, 'a number that is not negative', isAmount) || undefined;
  }

  /** @param {string} name */
  list(name) {
    return this.#checked(name, 'a list of texts', isList) ?? [];
  }

  /** @param {string} name */
  map(name) {
    return this.#checked(name, 'an object of texts', isMap) ?? {};
  }

  /**
   * @template T
   * @param {string} name
   * @param {string} expected
   * @param {(value: unknown) => value is T} fits
   */
  #checked(name, expected, fits) {
    const value = this.any(name);
    if (value === undefined || fits(value)) return value;
    throw new Error(`${name} must be ${expected}`);
  }
}

/** @type {(value: unknown) => value is Record<string, unknown>} */
const isObject = value => typeof value === 'object' && value !== null && !Array.isArray(value);
/** @type {(value: unknown) => value is string} */
const isText = value => typeof value === 'string';
/** @type {(value: unknown) => value is number} */
const isAmount = value => typeof value === 'number' && value >= 0;
/** @type {(value: unknown) => value is string[]} */
const isList = value => Array.isArray(value) && value.every(isText);
/** @type {(value: unknown) => value is Record<string, string>} */
const isMap = value => isObject(value) && Object.values(value).every(isText);

module.exports = {Members, isObject};
