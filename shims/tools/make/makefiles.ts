// Finds the makefiles that a call of make starts with.
import { isAbsolute } from 'node:path'
import type { Call } from '../../wrapper/model.js'

export interface Makefile {
  /** As make is given it, which is after any -C. */
  name: string
  /** Empty for a pipe, which only make may read. */
  text: string
}

/** Those named by -f, or else the first of the usual names that is there. */
export function findMakefiles(call: Call, usualNames: readonly string[]): Makefile[] {
  const given = call.options.flatMap(({ name, value = '' }) => (name === 'f' ? [value] : []))
  const names = given.length > 0 ? given : usualNames.filter(name => isThere(name, call)).slice(0, 1)
  return names.map(name => ({ name, text: readText(locate(name, call), call) }))
}

export function isThere(name: string, call: Call): boolean {
  return call.caller.stat(locate(name, call)) !== undefined
}

function locate(name: string, { options }: Call): string {
  const folders = options.flatMap(({ name: option, value = '' }) => (option === 'C' ? [value] : []))
  return [...folders, name].reduce((folder, next) => (isAbsolute(next) ? next : `${folder}/${next}`), '.')
}

function readText(path: string, { caller }: Call): string {
  return (caller.stat(path)?.isFile() ? caller.readFile(path)?.toString('latin1') : undefined) ?? ''
}
