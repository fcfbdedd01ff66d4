// What holds for every release of uutils. The layer runs the real one, which records nothing, so these are found by
// reading a script or a failure's output.
import type { QuirkText } from '../tools/catalogue.js'

/** Those that take the place of GNU's on Ubuntu. uutils also has kill, more, hostname and uptime, which don't. */
export const uutilsTools: readonly string[] = (
  '[ arch b2sum base32 base64 basename basenc cat chcon chgrp chmod chown chroot cksum comm cp csplit cut date dd df ' +
  'dir dircolors dirname du echo env expand expr factor false fmt fold groups head hostid id install join link ln ' +
  'logname ls md5sum mkdir mkfifo mknod mktemp mv nice nl nohup nproc numfmt od paste pathchk pinky pr printenv ' +
  'printf ptx pwd readlink realpath rm rmdir runcon seq sha1sum sha224sum sha256sum sha384sum sha512sum shred shuf ' +
  'sleep sort split stat stdbuf stty sum sync tac tail tee test timeout touch tr true truncate tsort tty uname ' +
  'unexpand uniq unlink users vdir wc who whoami yes'
).split(' ')

export const uutilsRules = {
  'uutils/version-is-not-gnu': {
    explanation:
      'uutils takes GNU\'s options, but its --version does not say "GNU", so this probe takes it for BSD\'s.',
    portable: 'Try the option that you need, as in `stat -c %s . >/dev/null 2>&1`.',
    source: 'uutils 0.0.17, run; github.com/dgibson/dtc/issues/166 (Ubuntu 25.10)',
  },
  'uutils/refuses-unknown-name': {
    explanation: 'uutils is one program that acts on its name, so a link or a copy under another name does not run.',
    portable: 'Write a script of that name that runs the tool with `exec`.',
    source: 'uutils 0.0.17, run; github.com/xroche/httrack/pull/1043 (uutils 0.8.0, August 2026)',
  },
} satisfies Record<string, QuirkText>

export type UutilsRuleId = keyof typeof uutilsRules

export function describeUutilsRule(id: string): QuirkText | undefined {
  return Object.hasOwn(uutilsRules, id) ? uutilsRules[id as UutilsRuleId] : undefined
}

/** In the words of several releases. With no argument it prints its usage. */
export const refusesName =
  /: function\/utility not found|coreutils: unknown program|Requested utility .* does not match|\(multi-call binary\)/

export interface GnuProbe {
  tool: string
  /** Where the tool's name starts. */
  position: number
  code: string
}

const versionCall = /(?<![\w$.-])(\w+) +--version(?: +(?:\d?>&\d|[\d&]?[<>] ?\/dev\/null))*/g
const word = String.raw`(?:'[^'\n]*'|"[^"\n]*"|\\.|[^\s'"\\;&|)\x60])+`
const firstLines = String.raw`(?: *\| *(?:head|sed)(?: +${word})*)?`
const closed = String.raw`${firstLines} *[)\x60]"? +`
const grepped = new RegExp(String.raw`^${firstLines} *\|&?\s*[ef]?grep((?: +${word})+)`)
const compared = new RegExp(String.raw`^${closed}(?:[=!]=|=~?) +(${word})`)
const chosen = new RegExp(String.raw`^${closed}in\s([^]*?)\besac\b`)
const casePattern = /(?<=^|;;)\s*[^)\n]*\)/g
const longestProbe = 2000

/** The places where a script asks one of these tools for its version, and looks for GNU's name alone in the answer. */
export function findGnuProbes(script: string): GnuProbe[] {
  if (/uutils/i.test(script)) return []
  return [...script.matchAll(versionCall)].flatMap(({ 0: call, 1: tool = '', index }) => {
    const rest = script.slice(index + call.length, index + longestProbe)
    const isComment = /^\s*#/.test(script.slice(script.lastIndexOf('\n', index) + 1, index))
    if (isComment || !uutilsTools.includes(tool) || !wantsGnu(readPatterns(rest))) return []
    return [{ tool, position: index, code: call + (grepped.exec(rest)?.[0] ?? '') }]
  })
}

function readPatterns(rest: string): string {
  const arms = chosen.exec(rest)?.[1]
  return arms?.match(casePattern)?.join(' ') ?? (grepped.exec(rest) ?? compared.exec(rest))?.[1] ?? ''
}

/** Ubuntu's releases say "uutils coreutils", so a pattern that takes "coreutils" alone finds them. */
function wantsGnu(patterns: string): boolean {
  const others = patterns.replace(/GNU[ .*\\]+coreutils/gi, '')
  return /GNU|Free Software/i.test(patterns) && !/coreutils/i.test(others)
}
