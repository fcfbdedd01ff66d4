// The programs and builtins that a script may call, and with what. Any other is refused.
import { checkDate } from './date.js'
import { refuse, requireInside, requireLiteral, staysInside, type Argument } from './words.js'

type Rule = (args: readonly Argument[]) => void

const list = (names: string): string[] => names.trim().split(/\s+/)

/** They act on the shell alone, and run no code. */
export const builtins = list(`
  : [ break caller continue declare echo exit export false getopts let local popd print printf pwd read readonly return
  set setvar shift shopt test true type typeset umask unset wait
`)

/** On no system does an argument make one of them change anything. */
const readers = list(`
  basename cat cmp column comm cut df diff dirname du egrep expand expr fgrep fmt fold getconf getopt grep gzcat head
  hexdump id groups isainfo join jot locale logname ls md5 md5sum nl nproc od pagesize paste pgrep printenv ps psrinfo
  readlink realpath rev rmd160 seq sha1 sha1sum sha256 sha256sum sha384 sha512t256 sleep stat sum tac tail tr tty uname
  unexpand vm_stat wc which who whoami yes zcat zgrep zipinfo digest
`)

/** They may write to a file that an argument names. */
const writers = list(`
  b64decode b64encode base64 cd chgrp chmod chown cksum cp gunzip gzip install ln mkdir mkfifo mv patch rm
  rmdir split tee touch truncate uniq unzip uudecode uuencode uuidgen
`)

/** Options with which one of those would start a program, or write to a device. */
const startsProgram = /^--(?:.*program|filter|to-command|checkpoint|rsh|.*-script)/

const sedRunsCommand = /(?:^|[\s;{}!$\d/])[gpiIm]*e[gpiIm]*(?:$|[\s;}])/
const sedWritesOutside = /[wW]\s*(?:\/|\S*\.\.)/
const awkReachesOut = /system|getline|@|\|&|\bprintf?\b[^]*[>|]/

export const rules: ReadonlyMap<string, Rule> = new Map<string, Rule>([
  ...[...builtins, ...readers].map((name): [string, Rule] => [name, () => {}]),
  ...writers.map((name): [string, Rule] => [name, checkWriter]),
  ['awk', checkAwk],
  ['nawk', checkAwk],
  ['csplit', checkCsplit],
  ['date', checkDate],
  ['dd', args => checkWriter(args.filter(({ text }) => text !== 'if=/dev/null'))],
  ['kill', checkKill],
  ['mapfile', checkMapfile],
  ['readarray', checkMapfile],
  ['mktemp', checkMktemp],
  ['sed', checkSed],
  ['sort', checkSort],
  ['sysctl', checkSysctl],
  ['tar', checkTar],
])

function checkWriter(args: readonly Argument[]): void {
  requireInside(args)
  const option = args.find(({ text }) => startsProgram.test(text))
  if (option) refuse(`${option.text} starts a program`)
}

/** Its patterns look like paths, but it writes only where an option says. */
function checkCsplit(args: readonly Argument[]): void {
  if (requireLiteral(args).some(word => /^-\w*[bf]|^--/.test(word))) checkWriter(args)
}

function checkSort(args: readonly Argument[]): void {
  if (requireLiteral(args).some(word => /^-\w*[oT]|^--/.test(word))) checkWriter(args)
}

/** It may read values by their names. */
function checkSysctl(args: readonly Argument[]): void {
  const stray = requireLiteral(args).find(word => !/^(?:-[eiNnq]+|[a-z]+\.[\w.]+)$/.test(word))
  if (stray !== undefined) refuse(`sysctl ${stray} may set a value`)
}

function checkAwk(args: readonly Argument[]): void {
  const words = requireLiteral(args)
  if (words.some(word => awkReachesOut.test(word) || /^-[Eflop]/.test(word))) refuse('awk may run or write something')
  if (words.some(word => word.startsWith('-i'))) requireInside(args)
}

function checkSed(args: readonly Argument[]): void {
  const words = requireLiteral(args)
  const scripts = words.filter(word => !word.startsWith('-') || word.length > 2)
  const reachesOut = (word: string): boolean => sedRunsCommand.test(word) || sedWritesOutside.test(word)
  if (scripts.some(reachesOut) || words.some(word => /^-\w*f|^--f/.test(word))) refuse('sed may run or write something')
  const editsInPlace = words.some(word => /^-\w*[iI]|^--i/.test(word))
  if (editsInPlace) requireInside(args)
}

/** It may list signals, or send one to the shell or its last job. */
function checkKill(args: readonly Argument[]): void {
  const words = args.map(({ text }) => text).join(' ')
  const isOwn = /^(?:-l(?: \S+)?|(?:-s \w+ |-\w+ )?\$[$!])$/.test(words)
  if (!isOwn) refuse(`kill ${words} may signal another's process`)
}

function checkMapfile(args: readonly Argument[]): void {
  if (args.some(({ text }) => /^-\w*C/.test(text))) refuse('mapfile -C runs code')
}

/** With -t, or with no template, it chooses the folder, and macOS's ignores TMPDIR. */
function checkMktemp(args: readonly Argument[]): void {
  const isTemplate = (argument: Argument): boolean => !argument.text.startsWith('-') && staysInside(argument)
  const others = args.filter(({ text }) => !/^-[dqu]+$/.test(text))
  if (others.length === 0 || !others.every(isTemplate)) refuse('mktemp may write outside the scratch folder')
}

/** With no archive named, it takes a tape. GNU's starts a program for -I and -F, and takes HOST:FILE as remote. */
function checkTar(args: readonly Argument[]): void {
  checkWriter(args)
  const words = requireLiteral(args)
  if (/^--(?:help|version)$/.test(words.join(' '))) return
  const letters = words.filter((word, index) => /^-\w+$/.test(word) || (index === 0 && /^\w+$/.test(word))).join('')
  const mayReachOut = !letters.includes('f') || /[FIP]/.test(letters) || words.some(word => word.includes(':'))
  if (mayReachOut) refuse('tar may use a tape, a program or another host')
}
