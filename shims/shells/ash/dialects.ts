// The two descendants of Almquist's shell that bash plays.
import type { SyntaxNode } from 'unbash'
import { commonOptions, type Dialect } from '../editing/dialect.js'
import { freebsdBuiltins, listBuiltinEdits, takesOnly, type Builtins } from './builtin-edits.js'
import { listSyntaxEdits } from './syntax-edits.js'

const editorOptions = { emacs: 'E', ignoreeof: 'I', vi: 'V' }

export const freebsdSh: Dialect = {
  name: 'freebsd',
  optionLetters: { ...commonOptions, ...editorOptions, physical: 'P', privileged: 'p', trapsasync: 'T' },
  ignoredLetters: 'EIVTp',
  dotSearchesHere: true,
  listEdits: (node, text) =>
    node.type === 'Command' ? listBuiltinEdits(node, freebsdBuiltins, freebsdSh) : listSyntaxEdits(node, text),
}

/** NetBSD's builtins have gained options with each release, so only what is bash's alone is refused. */
const netbsdBuiltins: Builtins = {
  ...freebsdBuiltins,
  '.': undefined,
  'export': takesOnly('npqx'),
  'hash': undefined,
  'local': takesOnly('INx'),
  'printf': undefined,
  'read': takesOnly('bd:n:p:rt:'),
  'readonly': takesOnly('pq'),
  'unset': takesOnly('efvx'),
  'wait': undefined,
}

/** The options are those of bin/sh/option.list, 1.13 of March 2026. */
export const netbsdSh: Dialect = {
  name: 'netbsd',
  optionLetters: {
    ...commonOptions,
    ...editorOptions,
    cdprint: '',
    fork: 'F',
    local_lineno: 'L',
    login: 'l',
    nopriv: 'p',
    posix: '',
    promptcmds: '',
    quietprofile: 'q',
    tabcomplete: '',
    xlock: 'X',
  },
  ignoredLetters: 'EFILVXpq',
  listEdits(node, text) {
    if (node.type === 'Command') return listBuiltinEdits(node, netbsdBuiltins, netbsdSh)
    return isInNetbsd(node) ? [] : listSyntaxEdits(node, text)
  },
}

/** It has ++, -- and the comma in arithmetic, and descriptors above 9. */
function isInNetbsd(node: SyntaxNode): boolean {
  if (node.type === 'Redirect')
    return node.descriptor !== undefined && node.descriptor.type !== 'FileDescriptorVariable'
  return node.type === 'ArithmeticUnary' || (node.type === 'ArithmeticBinary' && node.operator === ',')
}
