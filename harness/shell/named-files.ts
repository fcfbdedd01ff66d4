// Guesses which files a test runs, from the words of its text or its output.
import { dirname, resolve } from 'node:path'
import { isFile } from '../../base/file-system.js'

const variable = /\$\w+/g
const pathInText = /[\w.@+-]+(?:\/[\w.@+-]+)*/g

/** A path counts from the test's working folder, its own folder or the one above, whatever variable leads it. */
export function listNamedFiles(text: string, { absolutePath, cwd }: { absolutePath: string; cwd: string }): string[] {
  const folders = [...new Set([cwd, dirname(absolutePath), dirname(dirname(absolutePath))])]
  return [...new Set(text.replace(variable, ' ').match(pathInText))]
    .flatMap(name => folders.map(folder => resolve(folder, name)))
    .filter(isFile)
}
