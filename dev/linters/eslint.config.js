const { configs } = require("@eslint/js");
const globals = require("globals");

module.exports = [
  { ignores: ["runtimes/nodejs/fixtures/syntax-error/"] }, // Broken on purpose.
  configs.recommended,
  { languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["**/*.mjs"], languageOptions: { sourceType: "module" } },
];
