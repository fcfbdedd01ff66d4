// Compiles the source into dist/, and joins the parts of the shell library into one file.
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { bundleCommand } from './bundle-command.js'

rmSync('dist', { recursive: true, force: true })
const require = createRequire(import.meta.url)
const tsc = require.resolve('typescript/bin/tsc')
try {
  // "npm run typecheck" checks the types, which would double the time of every install.
  execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' })
} catch {
  process.exit(1)
}
await bundleCommand()
chmodSync('dist/harness/cli/main.js', 0o755)

// A thread or a wrapper starts each of these, and loading their modules one by one would cost more than the work.
buildSync({
  entryPoints: ['translator/serve', 'translator/main', 'polyfills/main', 'polyfills/perl/watcher'].map(
    name => `dist/shims/${name}.js`,
  ),
  outdir: 'dist/shims/bundle',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
})

// Every HTML report has these inside it, and with them a dependency whose licence asks to go along.
const licence = readFileSync(join(dirname(require.resolve('fastest-levenshtein')), 'LICENSE.md'), 'utf8')
buildSync({
  entryPoints: ['main.ts', 'main.css'].map(name => `reports/formats/html/page/${name}`),
  outdir: 'dist/reports/formats/html/bundle',
  bundle: true,
  minify: true,
  target: 'es2023',
  footer: { js: `/* Includes fastest-levenshtein.\n${licence.replaceAll('\r', '')}*/` },
})

for (const path of ['harness', 'shims'].flatMap(folder =>
  readdirSync(folder, { recursive: true }).map(name => `${folder}/${name}`),
)) {
  if (/\.(?:sh|pm|mk)$/.test(path) && !path.startsWith('harness/test-library/')) cpSync(path, `dist/${path}`)
}

// This uses what was just compiled.
const { gatherScripts } = await import('./calibration/gather.js')
writeFileSync('dist/harness/calibrate/scripts.json', JSON.stringify((await gatherScripts()).kept))

// A sourced file can't find its neighbours in POSIX sh, so users get a single file.
const parts = readdirSync('harness/test-library')
  .sort()
  .map(name => readFileSync(`harness/test-library/${name}`, 'utf8'))
writeFileSync('dist/shport-lib.sh', parts.join('\n'))
