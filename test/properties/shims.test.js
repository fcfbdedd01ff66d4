// Arguments survive any shim, whether its wrapper takes the call itself or hands it to Node.
import t from 'tap'
import { quote } from '../../dist/base/shell-quote.js'
import { needsGnuTools } from '../support/needs.js'
import { runScripts } from '../support/scripts.js'
import { pick, seed, shuffle } from './rounds.js'

const pieces = [
  ' ',
  '  ',
  '\t',
  '\n',
  "'",
  '"',
  '\\',
  '\\n',
  '$x',
  '$(echo a)',
  '`echo a`',
  '*',
  '?',
  '[a]',
  '{a,b}',
  '~',
  '#',
  ';',
  '&',
  '|',
  '<',
  '>',
  '(',
  '!',
  '%s',
  '=',
  ' -n',
  'é',
  '😀',
  '\x01',
  '\x1f',
]
const makeWord = () => `w${shuffle(pieces).join('')}${pick('', ' ', '\n', '\\')}`

// The file named $a holds "x". Each of these prints that, and only if the words reach the tool whole.
const readers = [
  'cat',
  'head -n 1',
  'tail -n 1',
  'sort',
  'cut -c1',
  'paste -s',
  'uniq',
  'grep x',
  'sed -n p',
  "sed -e :a -e 's/y/x/;ta'",
].map(tool => `${tool} "$a"`)
const writers = [
  'cp "$a" "$b"',
  'mv "$a" "$b"',
  'ln "$a" "$b"',
  'ln -s "$a" "$b"',
  'dd if="$a" of="$b" 2>/dev/null',
  'tee "$b" <"$a" >/dev/null',
].map(call => `${call} && cat <"$b"`)
const checks = [
  'touch "$b" && test -f "$b"',
  'mkdir "$b" && test -d "$b"',
  'rm "$a" && test ! -f "$a"',
  'chmod +x "$a" && test -x "$a"',
  'cmp "$a" "$a"',
  'diff "$a" "$a"',
  ...['wc -c', 'od -c', 'du', 'ls -l', 'cksum'].map(tool => `${tool} "$a" >/dev/null`),
].map(call => `${call} && echo x`)
// These print the words themselves, with an empty one between them.
const passers = [
  'env printf "[%s]" "$a" "" "$b"',
  'env A="$a" B="$b" sh -c \'printf "[%s]" "$A" "" "$B"\'',
  'echo z | xargs sh -c \'printf "[%s]" "$1" "$2" "$3"\' sh "$a" "" "$b"',
  'find . -prune -exec printf "[%s]" "$a" "" "$b" \\;',
  'awk \'BEGIN { printf "[%s][%s][%s]", ARGV[1], ARGV[2], ARGV[3] }\' "$a" "" "$b"',
]

// A wrapper's text is much the same on each system, and preparing one is dear, so the seed picks it. Solaris lacks some of the calls.
const platform = ['posix', 'macos', 'freebsd'][seed % 3]

t.test(`arguments survive the shims of ${platform}, from seed ${seed}`, needsGnuTools(), async t => {
  const calls = [...readers, ...writers, ...checks, ...passers].map(call => ({ call, a: makeWord(), b: makeWord() }))
  const results = await runScripts(
    t,
    platform,
    calls.map(({ call, a, b }) => `a=${quote(a)} b=${quote(b)}; echo x >"$a"; ${call}`),
  )
  t.strictSame(
    results.map(({ stdout, stderr }, index) => [calls[index].call, stdout + stderr]),
    calls.map(({ call, a, b }) => [call, passers.includes(call) ? `[${a}][][${b}]` : 'x\n']),
  )
})
