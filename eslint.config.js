import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      // No text, whoever wrote it, is parsed as markup.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "outerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
  { files: ["ci/page/web/**"], languageOptions: { globals: globals.browser } },
  { files: ["ci/page/test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
