import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const layers = ["tricks", "statics", "base", "contract", "chain", "mixin", "link"];

export default defineConfig(
  globalIgnores(["dist", ".stryker-tmp", "test-d/old-declarations", "test/released/*.d.ts"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      // Classes that hold only statics, or nothing, are what this library is for.
      "@typescript-eslint/no-extraneous-class": "off",
      // `{}` is "no statics", and `any[]` is how the compiler recognises a mixin constructor.
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-explicit-any": ["error", { ignoreRestArgs: true }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
    },
  },
  {
    files: ["src/**", "types/**"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // Each folder of types/ imports only from those before it. The last three are recursive, and
  // so is what they keep for old declarations.
  ...layers.slice(0, -3).map((folder, index) => ({
    files: [`types/${folder}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            "../../src/*",
            "../for-old-declarations/*",
            ...layers.slice(index + 1).map((later) => `../${later}/*`),
          ],
        },
      ],
    },
  })),
  {
    files: ["src/**", "examples/**", "bench/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // The type tricks match on these very types; each says why where it stands.
    files: ["types/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/no-redundant-type-constituents": "off",
      "@typescript-eslint/no-unsafe-function-type": "off",
    },
  },
  {
    // A bare expression or `satisfies` is an assertion to the compiler.
    files: ["test-d/**", "examples/**"],
    rules: { "@typescript-eslint/no-unused-expressions": "off" },
  },
  {
    // A type test often declares a class only to take its type.
    files: ["test-d/**"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/ban-ts-comment": ["error", { minimumDescriptionLength: 5 }],
    },
  },
);
