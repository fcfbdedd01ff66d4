import { decline, Refusal, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

/** Scripts call it with --version to learn which C library there is. What it tells of a program would be Linux's. */
export const ldd: ToolModel = {
  grammars: { freebsd: { short: 'af:', source: "FreeBSD's usr.bin/ldd/ldd.c" } },
  effects: {},
  program: noProgram,
  translate({ operands }) {
    if (operands.length === 0) throw new Refusal('usage: ldd [-a] [-f format] program ...')
    return decline("a program's libraries")
  },
}
