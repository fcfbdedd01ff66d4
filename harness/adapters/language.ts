// What a script is written in, by its #! line, its extension or its text.
import { basename, extname } from 'node:path'
import { readStart } from '../../base/file-system.js'
import type { Source } from '../shell/sources.js'

const interpreterByExtension: Record<string, string> = {
  '.bats': 'bats',
  '.bash': 'bash',
  '.zsh': 'zsh',
  '.ksh': 'ksh',
  '.pl': 'perl',
  '.py': 'python3',
  '.rb': 'ruby',
  '.js': 'node',
  '.mjs': 'node',
  '.cjs': 'node',
}
const shellName = /^(?:ba|da|a|k|mk|z|ya|po)?sh[\d.-]*$/
const shellFrameworkName = /^(?:bats|shunit2|shellspec|bash_?unit)$/
const perlImport = /^use [\w:.]+.*;/m
const shebangLine = /^#![ \t]*(\S+)([^\n]*)/
const neitherOptionNorAssignment = /^[^-][^=]*$/
const longestShebang = 256

export function isShell(name: string): boolean {
  return shellName.test(name)
}

export function isWrittenInShell({ path, text }: Source): boolean {
  const words = chooseInterpreter(extname(path), text.replace(/^\ufeff/, ''))
  const [program = '', applet = ''] = words.map(word => basename(word))
  const isShellOrFramework = isShell(program === 'busybox' ? applet : program) || shellFrameworkName.test(program)
  // A *.sh with NULs is in UTF-16, and running it says so.
  const isText = text.startsWith('#!') || !text.includes('\0') || path.endsWith('sh')
  return isShellOrFramework && isText
}

/** `start` is the first part of the script's text. */
export function chooseInterpreter(extension: string, start: string): string[] {
  const shebang = readShebang(start)
  // A bats file may name bash for an editor's sake, but only bats can run it.
  const isForEditor = extension === '.bats' && isShell(basename(shebang?.[0] ?? ''))
  if (shebang && !isForEditor) return shebang
  return [interpreterByExtension[extension] ?? (perlImport.test(start) ? 'perl' : 'sh')]
}

export function readShebangOf(program: string): string[] | undefined {
  return readShebang(readStart(program, longestShebang).toString())
}

/** Sees through `env`, unless it is given more to do than find the program. */
export function readShebang(start: string): string[] | undefined {
  const [, program, rest = ''] = shebangLine.exec(start) ?? []
  if (!program) return undefined
  const args = rest.split(/\s+/).filter(Boolean)
  const command = args[0] === '-S' ? args.slice(1) : args
  const onlyFinds = basename(program) === 'env' && neitherOptionNorAssignment.test(command[0] ?? '')
  return onlyFinds ? command : [program, ...args]
}
