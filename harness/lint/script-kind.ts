// What kind of script a text is.
import { basename } from 'node:path'
import type { Word } from 'unbash'
import type { Dialect, Scope } from './scope.js'
import { checkTool } from './tools.js'

const batsTest = /^[ \t]*@test[ \t]+(?![ \t])(.*?)(?<![ \t])[ \t]+\{(?=[\s:]|$)/gm
const batsFunction = 'bats_test_'
const shellProgram = /(?:^|\/)(?:(?:ba|da|a|m?k|ya|po|z)?sh|ksh93|bats)$|SHELL/

/** The programs that a #! line runs: its own, and the one that env finds. */
export function readShebangPrograms(text: string): string[] | undefined {
  const [program, ...rest] = /^#![ \t]*(\S.*)/.exec(text)?.[1]?.split(/\s+/) ?? []
  if (program === undefined) return undefined
  return basename(program) === 'env' ? [program, rest.find(word => !/^-|=/.test(word)) ?? ''] : [program]
}

export function isShellScript(text: string): boolean {
  const program = readShebangPrograms(text)?.at(-1)
  return program === undefined ? !text.slice(0, 200).includes('\0') : shellProgram.test(program)
}

export function findDialect(program: string): Dialect {
  if (program === '/bin/sh' || program === '/usr/bin/sh') return 'bin-sh'
  if (program === 'sh') return 'sh'
  if (program === '/bin/bash') return 'bin-bash'
  return /^(?:bash|bats)$/.test(basename(program)) ? 'bash' : 'other'
}

export function checkInterpreter(scope: Scope): void {
  const { text } = scope.code
  for (const program of readShebangPrograms(text) ?? []) checkTool(program, [], { pos: 0, end: text.length }, scope)
}

/** Makes each case of a bats file a function, as bats does. Every line keeps its number. */
export function rewriteBats(text: string): string {
  return text.replace(batsTest, `${batsFunction} () { :;`)
}

export function readBatsTitle(name: Word, { file, code }: Scope): string | undefined {
  if (name.value !== batsFunction) return undefined
  const [match] = (file.text.split('\n')[code.lineAt(name.pos) - 1] ?? '').matchAll(batsTest)
  return match?.[1]?.replace(/^(["'])(.*)\1$/, '$2')
}
