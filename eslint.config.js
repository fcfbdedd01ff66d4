import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const forbidImports = (folder, ...others) => ({
  files: [`${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: others.map(other => `**/${other}/**`) }] },
})

export default defineConfig(
  { ignores: ['dist', '.tap'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'eqeqeq': 'error', 'prefer-const': 'error', 'no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  // These hand functions to a browser.
  { files: ['test/reports/html.test.js', 'bench/html.js'], languageOptions: { globals: globals.browser } },
  forbidImports('shims', 'harness', 'reports'),
  forbidImports('reports', 'harness', 'shims'),
)
