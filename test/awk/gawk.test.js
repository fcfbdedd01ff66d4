// Programs made from a fixed seed must print what gawk prints.
import t from 'tap'
import { needs } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { createRandom, times } from '../support/random.js'
import { runCalls } from './run.js'

const seed = Number(process.env.AWK_TEST_SEED ?? 1)
const input = '10 9 abc\n 1e1  -3.5 +4 \n\n0 0.0 x1\nab ba 007 aab\n.5 2x 12345678901\n'

const { below, pick } = createRandom(seed)

function regex(depth) {
  const atom = () =>
    depth > 0 && below(3) === 0 ? `(${regex(depth - 1)})` : pick('a', 'b', 'c', '.', '[ab]', '[^a]', '[[:alpha:]]')
  const branch = () => times(1 + below(3), () => atom() + pick('', '', '', '*', '+', '?', '{2}', '{1,2}')).join('')
  return times(pick(1, 1, 2, 3), branch).join('|')
}

function expression(depth) {
  if (depth === 0)
    return pick(
      '$1',
      '$2',
      '$3',
      '$NF',
      'NF',
      'NR',
      'u',
      'v',
      'unset',
      '0',
      '1',
      '2.5',
      '17',
      '""',
      '"a"',
      '"10"',
      '"3x"',
    )
  const inner = () => expression(below(depth))
  return pick(
    () => `(${inner()} ${pick('+', '-', '*', '<', '<=', '==', '!=', '>', '&&', '||', '')} ${inner()})`,
    () => `(${inner()} ${pick('/', '%')} ${pick(3, 0.7, 8)})`,
    () => `(${pick('!', '-', '+')}${inner()})`,
    () => `(${inner()} ? ${inner()} : ${inner()})`,
    () => `(${inner()} ${pick('~', '!~')} /${regex(0)}/)`,
    () => `${pick('int', 'length', 'toupper')}(${inner()})`,
    () => `substr(${inner()}, ${1 + below(3)}, ${below(4)})`,
    () => `(${inner()} in seen)`,
  )()
}

const statement = () =>
  pick(
    () => `print ${expression(3)}, ${expression(3)}`,
    () => `${pick('u', 'v', '$2')} = ${expression(2)}; print; print u, v`,
    () => `print (seen[${expression(2)}] ${pick('+=', '-=')} ${expression(1)}), length(seen)`,
    () => `for (i = 0; i < 3; i++) if (${expression(2)}) ${pick('break', 'continue')}; else print i`,
  )()

function matching() {
  const pattern = `/${pick('', '', '^')}(${regex(1)})${pick('', '', '$')}/`
  return `s = "${times(1 + below(9), () => pick('a', 'a', 'b', 'c', '-')).join('')}"; print match(s, ${pattern}), RLENGTH, split(s, p, ${pattern}), gsub(${pattern}, "<&>", s), s`
}

function formatting() {
  const letter = pick(...'dioxXeEfgGs')
  const value = pick(
    () => below(2000) / 16,
    () => below(1e9) / 1000,
    () => `${1 + below(99)}e${below(28) - 12}`,
    () => 5 * below(2000),
  )()
  // With %#o and %#x gawk departs from C, which this awk follows.
  const flag = pick('', '', '-', '+', '0', ' ', 'oxX'.includes(letter) ? '' : '#')
  return `printf "[%${flag}${pick('', 3, 12)}${pick('', '.1', '.2', '.3', '.17', ...('efg'.includes(letter) ? ['.0'] : []))}${letter}]\\n", ${pick('', '-')}${value}`
}

const programs = {
  'expressions and statements': () => times(40, () => `{\n${times(12, statement).join('\n')}\n}`),
  'regular expressions': () => times(10, () => `BEGIN {\n${times(60, matching).join('\n')}\n}`),
  'formats': () => times(10, () => `BEGIN {\n${times(200, formatting).join('\n')}\n}`),
}

for (const [name, generate] of Object.entries(programs)) {
  t.test(`${name}, from seed ${seed}`, needs('gawk'), async t => {
    const sources = generate()
    const results = await runCalls(
      t,
      sources.map(source => ({ args: [source], input })),
    )
    const project = makeProject(t, { input, ...sources })
    const gawk = await project.start([
      'sh',
      '-ec',
      'for file in [0-9]*; do LC_ALL=C gawk -f "$file" input >"$file.out"; done',
    ])
    t.equal(gawk.exitCode, 0, 'gawk runs them all', { stderr: gawk.stderr })
    sources.forEach((source, i) =>
      t.equal(results[i].stdout + results[i].stderr, project.read(`${i}.out`), `program ${i}`, { program: source }),
    )
  })
}
