// The prerequisites that the test library defines.
import { readFileSync } from 'node:fs'
import { libraryPath } from '../host/package-files.js'

export function listCatalogue(): string[] {
  return [...readFileSync(libraryPath, 'latin1').matchAll(/^test_shared_prereq_ (\w+) /gm)].map(([, name = '']) => name)
}
