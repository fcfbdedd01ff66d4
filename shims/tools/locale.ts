// The locales are the host's, under the names that the BSDs give them.
import { bsd } from '../where.js'
import { runThroughSed } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const appleSource = 'Apple adv_cmds-237, locale'

export const locale: ToolModel = {
  grammars: {
    macos: { short: 'ackm', source: appleSource },
    freebsd: { short: 'ackm', source: "FreeBSD's usr.bin/locale" },
  },
  effects: { translated: 'a', alike: 'c k' },
  quirks: [
    {
      id: 'locale/other-names',
      on: bsd,
      source: appleSource,
      explanation: '{system} writes the encodings UTF-8 and US-ASCII, where Linux has utf8 and ANSI_X3.4-1968.',
      portable: "Match both, as with grep -Ei 'utf-?8'.",
    },
  ],
  translate,
}

const categories = ['LC_COLLATE', 'LC_CTYPE', 'LC_MESSAGES', 'LC_MONETARY', 'LC_NUMERIC', 'LC_TIME']
const renameLocales = 's/\\.utf8$/.UTF-8/; s/\\.iso8859([0-9]+)$/.ISO8859-\\1/; s/\\.euc(jp|kr)$/.euc\\U\\1/'
const dropLinuxCategories = '/^(LANGUAGE|LC_(PAPER|NAME|ADDRESS|TELEPHONE|MEASUREMENT|IDENTIFICATION))=/d'

function translate(call: Call): string {
  if (call.has('a') || call.operands.includes('charmap')) call.shows('locale/other-names')
  if (call.has('a')) return runThroughSed(call, renameLocales, ['-a'])
  if (call.args.length > 0) return runThroughSed(call, 's/ANSI_X3\\.4-1968/US-ASCII/')
  if (call.system === 'freebsd') return runThroughSed(call, `${dropLinuxCategories}; s/"POSIX"/"C"/`)
  const settings = categories.map(name => `${name} "\${LC_ALL:-\${${name}:-\${LANG:-C}}}"`)
  return `printf '%s="%s"\\n' LANG "\${LANG-}" ${settings.join(' ')}
printf 'LC_ALL=%s\\n' "\${LC_ALL:+\\"$LC_ALL\\"}"`
}
