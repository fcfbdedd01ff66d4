// The text tools that run in Node must treat their streams as C programs do.
import t from 'tap'
import { needsGnuTools } from '../support/needs.js'
import { runScripts } from '../support/scripts.js'

const raw = String.raw

const rows = {
  'every byte survives, across many blocks': [
    `head -c 200000 /dev/urandom >f
uuencode f g | uudecode && cmp f g
base64 -b 77 <f | base64 -d | cmp f -
split -n 3 f && cat x?? | cmp f -
hexdump -v -e '/1 "%c"' f | cmp f - && echo same`,
    'same\n',
  ],
  'names and arguments need not be UTF-8': [
    raw`name=$(printf 'a\377'); echo xy >"$name"; rev "$name"; jot -b "$name" 1 | hexdump -e '/1 "%02x"'`,
    'yx\n61ff0a',
  ],
  'a line is answered before the input ends': [
    'mkfifo answers; { echo ab; read -r line <answers; echo "$line" >seen; } | rev >answers; cat seen',
    'ba\n',
  ],
  'an endless output ends in silence when its reader does': [
    '{ jot 0 2>errors; echo $? >status; } | head -n 1; cat status errors',
    '1\n141\n',
  ],
  'a full disk is an error': ['jot 3 2>&1 >/dev/full; echo $?', 'jot: stdout: No space left on device\n1\n'],
  'a bad file does not stop the next': [
    'echo ab >f; rev nope . f 2>&1; echo $?',
    'rev: nope: No such file or directory\nrev: .: Is a directory\nba\n1\n',
  ],
  'a repeated call still starts Node': ['for time in 1 2 3 4; do jot 1; done', '1\n1\n1\n1\n'],
}

// A Mac has no /dev/full, and its disk refuses a name that is not UTF-8.
t.test('on macos', needsGnuTools('/dev/full'), async t => {
  const results = await runScripts(
    t,
    'macos',
    Object.values(rows).map(([script]) => script),
  )
  Object.entries(rows).forEach(([name, [, output]], index) => {
    const { stdout, stderr } = results[index]
    t.strictSame({ stdout, stderr }, { stdout: output, stderr: '' }, name)
  })
})
