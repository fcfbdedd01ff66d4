// Archives, options, patterns and damage made from a fixed seed must get the real zipinfo's answer.
import t from 'tap'
import { needs } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { createRandom, times } from '../support/random.js'
import { field, makeArchive, member, pack } from './make-archive.js'
import { findDifferences } from './run.js'

// For a long run, raise the rounds, and TAP_TIMEOUT with them.
const seed = Number(process.env.ZIPINFO_TEST_SEED ?? 1)
const rounds = Number(process.env.ZIPINFO_TEST_ROUNDS ?? 40)

const { below, pick } = createRandom(seed)
const word = () => below(0x10000) * 0x10000 + below(0x10000)

const name = () =>
  times(1 + below(4), () =>
    pick(
      'a',
      'b',
      'B',
      'c',
      '-',
      '/',
      '../',
      '\\',
      '.exe',
      '.txt',
      'é',
      '€',
      '😀',
      '\n',
      '\x1b',
      ' ',
      '[',
      '*',
      '12345678.',
    ),
  ).join('')
const pattern = () =>
  times(1 + below(3), () =>
    pick(
      '*',
      '*',
      '*',
      '?',
      'a',
      'B',
      '/',
      '\\',
      '\\*',
      '.txt',
      'é',
      '[',
      `[${times(below(5), () => pick('a', 'c', 'B', 'a-c', '!', '\\]', '/', '-b', 'c-'))
        .join('')
        .replaceAll('--', '-')}]`,
    ),
  ).join('')

const timeField = () =>
  pick(
    () => field(0x5455, pack([1, below(4)], [4, word()])),
    () => field(pick(0x5855, 0x000d), pack([4, 0], [4, word()])),
    () => field(pick(0x5455, 0x7855, 0x7875, 0x000a, 0xcafe)),
  )()

function anyMember() {
  const isHuge = below(8) === 0
  return member({
    name: name(),
    host: pick(0, 0, 0, 3, 3, 3, 4, 5, 6, 7, 10, 11, 13, 15, 16, 19, 30, 99),
    version: pick(0, 20, 25, 30, 40, 50, 63, 99),
    flags: below(0x1000),
    method: pick(0, 8, 8, below(21), 93, 97, 98, 99, 4000),
    time: below(0x10000),
    date: below(0x10000),
    packed: pick(0, 12, below(1000), below(1e7)),
    full: isHuge ? 0xffffffff : pick(0, below(1000), below(1e7)),
    internalAttributes: pick(0, 1, below(8)),
    attributes: pick(0, below(64), word(), word()),
    extra: [...(isHuge ? [field(1, pack([8, 2 ** 32 + word()]))] : []), ...times(below(3), timeField)],
  })
}

const anyArchive = () =>
  makeArchive(times(1 + below(12), anyMember), {
    isZip64: below(3) === 0,
    comment: pick('', 'a\r\nb', 'c\x1b[0m\x13\n', 'd\0e'),
  })

function damage(archive) {
  if (below(4) === 0)
    return pick(
      archive.subarray(0, below(archive.length)),
      archive.subarray(below(40)),
      Buffer.concat([Buffer.alloc(below(9)), archive, Buffer.alloc(below(9))]),
    )
  archive[pick(below(archive.length), archive.length - 1 - below(Math.min(archive.length, 60)))] = pick(
    0,
    1,
    255,
    below(256),
  )
  return archive
}

function writeArchives(t, make) {
  return makeProject(t, Object.fromEntries(times(rounds, (_, i) => [`${i}.zip`, { text: make() }])))
}

t.test(`members, options and patterns, from seed ${seed}`, needs('zipinfo'), async t => {
  const options = () =>
    times(below(4), () => pick('-', '-', '-', '--') + times(1 + below(2), () => pick(...'12smlmlhthtTzC')).join(''))
  const members = () =>
    pick([], [], times(1 + below(2), pattern), [...times(below(2), pattern), '-x', ...times(below(3), pattern)])
  const env = () => ({
    TZ: pick('UTC', 'EST5', 'AAA3BBB,M3.2.0,M11.1.0', 'Asia/Kolkata', 'Europe/Paris'),
    LC_ALL: pick('C', 'C.UTF-8'),
    ZIPINFO: pick('', '', options().join(' ')),
  })
  const calls = times(3 * rounds, (_, i) => ({
    args: [...options(), `${i % rounds}${pick('', '.zip')}`, ...members()],
    env: env(),
  }))
  t.same(await findDifferences(writeArchives(t, anyArchive), calls), [])
})

// Without totals the real one keeps its complaints, whose words are not ours, out of the listing.
t.test(`damaged archives, from seed ${seed}`, needs('zipinfo'), async t => {
  const calls = times(rounds, (_, i) => ({ args: ['-lz', '--t', `${i}.zip`], env: { LC_ALL: 'C.UTF-8' } }))
  const differences = await findDifferences(
    writeArchives(t, () => damage(anyArchive())),
    calls,
  )
  const isRefused = ({ ours }) => ours.status !== 0 && ours.stderr.includes('is not supported')
  // A name that runs past the end of the file comes out of the real one with leftovers of its memory.
  const endsEarly = ({ ours, real }) => ours.status === 51 && real.status === 51
  t.same(
    differences.filter(difference => !isRefused(difference) && !endsEarly(difference)),
    [],
  )
})
