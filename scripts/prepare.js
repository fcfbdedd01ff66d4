// npm runs this after it installs the dependencies, but also before it packs or links a clone that has none yet.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build, installDependencies } from './steps.js'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const { resolve } = createRequire(import.meta.url)
const isInstalled = name => resolve.paths(name).some(folder => existsSync(join(folder, name)))

if (!['esbuild', 'typescript', ...Object.keys(dependencies)].every(isInstalled)) installDependencies()
build()
