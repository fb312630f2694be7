import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import playwright from "eslint-plugin-playwright";
import typescript from "typescript-eslint";

export default defineConfig(
  js.configs.recommended,
  // Type information finds the commonest fault of a browser test: a missing `await`.
  typescript.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  {
    files: ["tests/**/*.spec.ts"],
    extends: [playwright.configs["flat/recommended"]],
    rules: { "playwright/expect-expect": ["error", { assertFunctionPatterns: ["^expect[A-Z]"] }] },
  },
);
