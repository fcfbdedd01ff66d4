// The differences of bash 3.2, as rules that may hold for other shells too.
import { bashFacts, type BashQuirkId } from '../../tools/bash.js'
import { bsdAndStrict } from '../../where.js'
import { allButBash, small, smallOrBusyBox, type ShellRule } from './facts.js'

const lackedBy = (shells: string, on = bsdAndStrict): Pick<ShellRule, 'on' | 'shells'> => ({ on, shells })

/** Who else lacks what bash 3.2 does. The rest is part of features that other rules refuse whole. */
const beyondMacos: Partial<Record<BashQuirkId, Pick<ShellRule, 'on' | 'shells'>>> = {
  'bash/no-case-conversion': lackedBy(allButBash),
  'bash/no-transformations': lackedBy(`${smallOrBusyBox} ksh zsh`),
  'bash/no-mapfile': lackedBy(allButBash),
  'bash/no-coproc': lackedBy(`${smallOrBusyBox} ksh mksh`),
  'bash/no-error-pipe': lackedBy(`${smallOrBusyBox} ksh mksh`),
  'bash/no-joint-append': lackedBy(small),
  'bash/no-named-descriptors': lackedBy(`${smallOrBusyBox} mksh zsh`),
  'bash/no-fall-through': lackedBy(smallOrBusyBox, { macos: '*', posix: '*' }),
  'bash/no-test-v': lackedBy(smallOrBusyBox),
  'bash/no-newer-variables': lackedBy(smallOrBusyBox),
}

export const oldBashRules: readonly ShellRule[] = Object.entries(bashFacts).map(([id, fact]) => ({
  ...fact,
  ...(beyondMacos[id as BashQuirkId] ?? lackedBy('', { macos: '*' })),
  id,
}))
