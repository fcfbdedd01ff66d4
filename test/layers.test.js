// The ESLint rule that keeps imports running one way.
import { ESLint, Linter } from 'eslint'
import { readFileSync } from 'node:fs'
import t from 'tap'
import typescript from 'typescript-eslint'
import { layersRule } from '../scripts/eslint-layers.js'
import { makeProject, packageRoot } from './support/project.js'

const layers = { '.': [['low'], ['left', 'right'], ['high']], 'high': [['inner'], ['*']] }

/** The messages for the first of the files. */
function lintFirst(t, files) {
  const project = makeProject(t, files)
  const { root } = project
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { shport: { rules: { layers: layersRule } } },
    rules: { 'shport/layers': ['error', { root, layers }] },
  }
  const path = project.path(Object.keys(files)[0])
  return new Linter({ cwd: root }).verify(readFileSync(path, 'utf8'), config, path).map(({ message }) => message)
}

const imports = (...paths) => paths.map(path => `import '${path}.js'\n`).join('')

t.test('imports that run one way pass', async t => {
  const messages = lintFirst(t, {
    'high/a.ts': `${imports('./b', './c', './inner/a', '../left/a', '../low/a')}import 'node:fs'`,
    'high/b.ts': imports('./c'),
    'high/c.ts': `// import './a.js'\nexport const text = "import './a.js'"`,
  })
  t.strictSame(messages, [])
})

t.test('a folder imports only from lower layers', async t => {
  t.match(lintFirst(t, { 'low/a.ts': imports('../high/a') }), [/^low may not import high,/])
  t.match(lintFirst(t, { 'left/deep/a.ts': imports('../../right/a') }), [/^left may not import right,/])
  t.match(lintFirst(t, { 'high/inner/a.ts': imports('../a') }), [/^high\/inner may not import high\/\*,/])
  t.match(lintFirst(t, { 'high/a.ts': imports('../test/a') }), [/^high may not import test,/])
})

t.test('a folder in no layer is an error, even with no import', async t => {
  t.match(lintFirst(t, { 'new/a.ts': '' }), [/^new is in no layer/])
  t.match(lintFirst(t, { 'high/new/a.ts': '' }), [/^high\/new is in no layer/])
})

t.test('every kind of import can close a circle of files', async t => {
  for (const closing of [
    "import { a } from './a.js'",
    "import type { A } from './a.js'",
    "export type { A } from './a.js'",
    "export * from './a.js'",
    "export const load = () => import('./a.js')",
    "export type A = import('./a.js').A",
  ]) {
    t.strictSame(
      lintFirst(t, { 'high/a.ts': imports('./b'), 'high/b.ts': imports('./c'), 'high/c.ts': closing }),
      ['This import closes a circle: high/a.ts → high/b.ts → high/c.ts → high/a.ts.'],
      closing,
    )
  }
})

t.test('subfolders with no declared order still may not form a circle', async t => {
  const oneWay = { 'low/x/a.ts': imports('../y/a'), 'low/y/b.ts': imports('../a'), 'low/b.ts': '' }
  t.strictSame(lintFirst(t, oneWay), [])
  t.strictSame(lintFirst(t, { ...oneWay, 'low/b.ts': imports('./x/b') }), [
    'This import closes a circle: low/x → low/y → low/* → low/x.',
  ])
})

t.test("the project's config applies the rule to the source", async t => {
  const eslint = new ESLint({
    cwd: packageRoot,
    // The other rules need types, which take long to load.
    ruleFilter: ({ ruleId }) => ruleId === 'shport/layers',
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  })
  for (const [filePath, text, expected] of [
    ['base/a.ts', imports('../reports/model'), /^base may not import reports,/],
    ['reports/a.ts', imports('../shims/quirk'), /^reports may not import shims,/],
    ['shims/systems/a.ts', imports('../tools/a'), /^shims\/systems may not import shims\/tools,/],
    ['harness/new/a.ts', '', /^harness\/new is in no layer/],
  ]) {
    const [{ messages }] = await eslint.lintText(text, { filePath })
    t.match(messages, [{ message: expected }], filePath)
  }
})
