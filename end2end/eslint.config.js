// Run from the repository's root, so that it covers every script in the project.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "dist/", "data/", "**/test-results/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: "error", "prefer-const": "error" } },
  // Playwright reads a fixture's needs from its first parameter, even when it has none.
  { files: ["end2end/support/fixtures.js"], rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] } },
];
