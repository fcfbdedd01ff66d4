// The shell's own commands, where shells differ.
import type { ShellRuleId } from '../../shims/shells/rules.js'
import { isNumberedOtherwise } from '../../shims/systems/signals.js'
import { objectToQuirk, objectToShell } from './objections.js'
import type { Scope, Span } from './scope.js'
import { checkTest } from './test-command.js'
import type { Argument } from './values.js'

type Found = ShellRuleId | false

/** `words` are the arguments, and `letters` the options that they start with. */
type ListRules = (words: readonly string[], letters: string) => Found[]

const bashSetOption = /^(?:errtrace|functrace|posix)$/

// In the quoted format of a printf that is being written out, a new line or a tab does what its escape does.
const harmlessEscapes = /\\\\|\bprintf (["'])(?:[^"'\\]|\\[nt])*\1/g

const builtins: ReadonlyMap<string, ListRules> = new Map(
  Object.entries<ListRules>({
    source: () => ['sh/no-source'],
    let: () => ['sh/no-let'],
    pushd: () => ['sh/no-folder-stack'],
    popd: () => ['sh/no-folder-stack'],
    local: words => ['sh/no-local', /^-[a-z]/i.test(words[0] ?? '') && 'sh/no-local-options'],
    declare: () => ['sh/no-declare'],
    typeset: () => ['sh/no-typeset'],
    export: (words, letters) => [
      letters.includes('f') && 'sh/no-function-export',
      words.some(word => word.includes('=')) && 'bourne/no-export-with-value',
    ],
    shopt: () => ['sh/no-shopt'],
    set: words => [
      words.some((word, index) => bashSetOption.test(word) && /^[-+]\w*o$/.test(words[index - 1] ?? '')) &&
        'sh/no-bash-set-options',
      words.some((word, index) => word === 'pipefail' && /^[-+]\w*o$/.test(words[index - 1] ?? '')) && 'sh/no-pipefail',
    ],
    type: (_, letters) => [letters !== '' && 'sh/no-type-options'],
    exec: ([first]) => [first === '-a' && 'sh/no-exec-options'],
    read: (words, letters) => [
      /[adnNsu]/.test(letters) && 'sh/no-read-options',
      letters.includes('t') && 'sh/no-read-timeout',
      words.every(word => word === '-r') && 'sh/read-needs-a-name',
    ],
    trap: ([, ...signals]) => [
      signals.some(name => /^(?:ERR|DEBUG|RETURN)$/.test(name)) && 'sh/no-trap-extensions',
      signals.some(name => name.startsWith('SIG')) && 'sh/no-sig-prefix',
    ],
    kill: ([first = '', second = '']) => [
      isNumberedOtherwise(first === '-s' ? second : (/^-(\d+)$/.exec(first)?.[1] ?? '')) && 'sh/signal-numbers',
    ],
    echo: words => {
      const option = /^-[neE]+$/.test(words[0] ?? '') ? words[0] : undefined
      if (option) {
        const hasMore = !/^-[ne]$/.test(option) || /^-[neE]+$/.test(words[1] ?? '')
        return [
          'sh/echo-takes-no-options',
          option === '-n' ? 'echo/no-n' : 'echo/no-e',
          hasMore && 'echo/takes-one-option',
        ]
      }
      // Whoever writes \c or \033 means an escape, and these shells oblige.
      return [words.some(word => /\\[abfnrtv]/.test(word.replace(harmlessEscapes, ''))) && 'echo/reads-backslashes']
    },
    printf: ([first = '', second = '']) => {
      const format = (first === '--' ? second : first).replace(/\\\\|%%/g, '')
      return [
        /\\(?:x[\dA-Fa-f]|u[\dA-Fa-f]{4})/.test(format) && 'printf/no-hex-escapes',
        (first === '-v' || format.includes('%q')) && 'printf/no-bash-extensions',
      ]
    },
  }),
)

export function checkBuiltin(name: string, args: readonly Argument[], span: Span, scope: Scope): void {
  if (name === 'test' || name === '[') return checkTest(name === '[' ? args.slice(0, -1) : args, span, scope)
  if (name === 'expr') checkExpr(args, span, scope)
  const file = name === '.' ? (args[0]?.text ?? '') : ''
  if (/^[\w.-]+$/.test(file) && scope.shell.files.has(file)) objectToShell('sh/dot-searches-only-path', span, scope)
  const listRules = builtins.get(name)
  if (!listRules) return
  const words = args.map(({ text }) => text)
  const letters = words
    .filter(word => /^-[A-Za-z]+$/.test(word))
    .join('')
    .replaceAll('-', '')
  for (const id of listRules(words, letters)) if (id) objectToShell(id, span, scope, name)
}

function checkExpr(args: readonly Argument[], span: Span, scope: Scope): void {
  const calculates = args.some(({ text }) => /^[-+*/%]$/.test(text))
  if (calculates && args.some(({ paddedBy }) => paddedBy === 'wc/pads-counts'))
    objectToQuirk('wc/pads-counts', 'wc', span, scope)
}
