// Where gawk, mawk and the one true awk agree on a generated program, this awk must agree with them.
import t from 'tap'
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { needs } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { files, generatePrograms, input } from './generate-program.js'
import { runCalls } from './run.js'

// For a long run, raise the count, and TAP_TIMEOUT with it.
const seed = Number(process.env.AWK_TEST_SEED ?? 1)
const count = Number(process.env.AWK_TEST_PROGRAMS ?? 60)
const awks = ['gawk', 'mawk', 'original-awk']
const operands = ['input', 'w=010', 'other']

async function runWith(t, awk, programs) {
  const project = makeProject(t, { ...files, ...programs, input: { text: Buffer.from(input, 'latin1') } })
  // A few programs double a string again and again.
  const run = `ulimit -t 1; ulimit -f 200; exec ${awk} -f $file ${operands.join(' ')} >$file.out`
  await project.start([
    'sh',
    '-c',
    `export LC_ALL=C; for file in [0-9]*; do : >out; (${run}); echo $? >$file.status; done`,
  ])
  return programs.map((_, i) => ({
    stdout: readFileSync(project.path(`${i}.out`), 'latin1'),
    status: Number(project.read(`${i}.status`)),
  }))
}

t.test(`${count} programs from seed ${seed}`, needs(...awks), async t => {
  const programs = generatePrograms(seed, count)
  const [expected, ...others] = await Promise.all(awks.map(awk => runWith(t, awk, programs)))
  const agreed = [...programs.keys()].filter(
    i => expected[i].status < 128 && others.every(results => isDeepStrictEqual(results[i], expected[i])),
  )
  t.ok(agreed.length > count / 2, `the three agree on ${agreed.length}`)
  const results = await runCalls(
    t,
    agreed.map(i => ({ args: [programs[i], ...operands], files: { ...files, input, out: '' } })),
  )
  results.forEach(({ stdout, status, stderr }, k) =>
    t.same({ stdout, status }, expected[agreed[k]], `program ${agreed[k]}`, { program: programs[agreed[k]], stderr }),
  )
})
