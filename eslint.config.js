import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { fileURLToPath } from 'node:url'
import typescript from 'typescript-eslint'
import { layersRule } from './scripts/eslint-layers.js'

// Each folder's layers, lowest first. A subfolder imports only from earlier rows, and "*" is the folder's own files.
// prettier-ignore
const layers = {
  '.': [
    ['base'],
    ['reports', 'shims'],
    ['harness'],
  ],
  reports: [
    ['*'],
    ['formats'],
  ],
  shims: [
    ['*'],
    ['systems'],
    ['wrapper'],
    ['polyfills'],
    ['tools'],
    ['shells'],
    ['inspect'],
    ['translator'],
  ],
  harness: [
    ['config', 'host', 'shell', 'tap'],
    ['process'],
    ['remote'],
    ['platform'],
    ['diagnose', 'prereqs'],
    ['results'],
    ['adapters'],
    ['select'],
    ['calibrate', 'ci', 'exec', 'import', 'lint', 'run'],
    ['audit', 'why'],
    ['cli', '*'],
  ],
}
const root = fileURLToPath(new URL('.', import.meta.url))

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
    plugins: { shport: { rules: { layers: layersRule } } },
    rules: {
      'shport/layers': ['error', { root, layers }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  // The translator can tell which replies hold for the next call only if models ask the caller for all that varies.
  {
    files: ['shims/tools/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'crypto'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
      'no-restricted-imports': ['error', { paths: ['node:crypto', { name: 'node:fs', allowTypeImports: true }] }],
    },
  },
  // These hand functions to a browser.
  { files: ['test/reports/html.test.js', 'bench/html.js'], languageOptions: { globals: globals.browser } },
)
