// Compiles the source into dist/, and joins the parts of the shell library into one file.
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

rmSync('dist', { recursive: true, force: true })
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
try {
  execFileSync(process.execPath, [tsc], { stdio: 'inherit' })
} catch {
  process.exit(1)
}
chmodSync('dist/harness/cli/main.js', 0o755)

// Wrappers start this for every hard call, and loading its modules one by one would cost more than the work.
buildSync({ entryPoints: ['dist/shims/wrapper/main.js'], outdir: 'dist/shims/wrapper/bundle', bundle: true, splitting: true, format: 'esm', platform: 'node' })

for (const path of ['harness', 'shims'].flatMap(folder => readdirSync(folder, { recursive: true }).map(name => `${folder}/${name}`))) {
  if (path.endsWith('.sh') && !path.startsWith('harness/lib/')) copyFileSync(path, `dist/${path}`)
}

// A sourced file can't find its neighbours in POSIX sh, so users get a single file.
const parts = readdirSync('harness/lib').sort().map(name => readFileSync(`harness/lib/${name}`, 'utf8'))
writeFileSync('dist/shport-lib.sh', parts.join('\n'))
