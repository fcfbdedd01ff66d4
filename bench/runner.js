// What the runner and the test library cost, against prove and sharness.
import { compare, shport } from './compare.js'

const tiny = '#!/bin/sh\necho 1..1\necho ok 1\n'
const prove = ['prove', '--exec', 'sh']
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1))

compare('one tiny file', {
  files: { 't/a.t': tiny },
  rounds: 9,
  commands: { 'shport': [...shport, 'run'], 'node -e 0': [process.execPath, '-e', '0'] },
})

compare('500 tiny files, -j2', {
  files: Object.fromEntries(repeat(500, number => [`t/${number}.t`, tiny])),
  commands: {
    'shport': [...shport, 'run', '-j2'],
    'prove': [...prove, '-j2', 't'],
    'xargs -P2': ['sh', '-c', 'ls t/*.t | xargs -P2 -n1 sh'],
  },
})

compare('one file of 500,000 results', {
  files: {
    't/a.t': '#!/bin/sh\ncat results\n',
    'results': `1..500000\n${repeat(500_000, number => `ok ${number} - case ${number}\n`).join('')}`,
  },
  commands: { shport: [...shport, 'run'], prove: [...prove, 't'] },
})

const cases = library =>
  `#!/bin/sh\ntest_description=bench\n. ${library}\n${repeat(20_000, number => `test_expect_success 'case ${number}' 'true'\n`).join('')}test_done\n`
compare('20,000 trivial cases', {
  files: { 'ours.t': cases('"$SHPORT_LIB"'), 'theirs.t': cases('/usr/share/sharness/sharness.sh') },
  commands: { 'shport': [...shport, 'run', 'ours.t'], 'sharness under prove': [...prove, './theirs.t'] },
})
