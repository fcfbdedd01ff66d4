// Bundles the command. Node takes longer to load its few hundred modules one by one than to start.
import { build } from 'esbuild'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'

const entry = 'dist/harness/cli/main.js'
const outdir = 'dist/bundle'

// Our modules find their files from where they stand unbundled.
const keepPlaces = {
  name: 'keep-places',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.js$/ }, ({ path }) =>
      relative('dist', path).startsWith('..')
        ? undefined
        : {
            contents: readFileSync(path, 'utf8').replaceAll(
              'import.meta.url',
              `new URL(${JSON.stringify(relative(outdir, path))}, import.meta.url).href`,
            ),
          },
    ),
}

export async function bundleCommand() {
  const { metafile } = await build({
    entryPoints: [entry],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    minifySyntax: true,
    minifyWhitespace: true,
    metafile: true,
    plugins: [keepPlaces],
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  })
  writeFileSync(entry, "#!/usr/bin/env node\nimport '../../bundle/main.js'\n")

  const packages = new Set(
    Object.keys(metafile.inputs).flatMap(path => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  )
  const licences = [...packages].sort().flatMap(folder =>
    readdirSync(folder)
      .filter(name => /^licen[cs]e/i.test(name))
      .map(name => `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(join(folder, name), 'utf8')}`),
  )
  writeFileSync(join(outdir, 'LICENSES.txt'), licences.join('\n\n'))
}
