// The names that a bats file gives its tests. bats escapes nothing, so only these tell a name from what follows it.
import { readStart } from '../../base/file-system.js'

const largestScript = 4 * 1024 * 1024
const testLine = /^[ \t]*@test[ \t]+(.*\S)[ \t]+\{/
const markedFunction = /([^\s()]+)[ \t]*\(?\)?[ \t]+\{[ \t]+#[ \t]*@test\s*$/

/** In the file's order. A name with a variable in it stays unexpanded, and so matches nothing. */
export function readBatsNames(path: string): string[] {
  return readStart(path, largestScript)
    .toString()
    .split('\n')
    .filter(line => line.includes('@test'))
    .flatMap(line => {
      const written = (testLine.exec(line) ?? markedFunction.exec(line))?.[1]
      return written === undefined ? [] : [unquote(written)]
    })
}

/** bats takes off the outer quotes, of either kind, and has bash read the rest between double quotes. */
function unquote(written: string): string {
  return written
    .replace(/^['"]|['"]$/g, '')
    .replace(/\\([$`"\\])|"/g, '$1')
    .trim()
}
