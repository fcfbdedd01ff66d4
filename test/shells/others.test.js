import t from 'tap'
import { needs } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { runScripts } from '../support/scripts.js'
import cases from './other-cases.js'

const quote = text => `'${text.replaceAll("'", "'\\''")}'`
const ways = {
  'sh -c': script => `sh -c ${quote(script)}`,
  'a file': script => `printf '%s\\n' ${quote(script)} >script && sh script`,
}

for (const [system, { player, features, refused }] of Object.entries(cases)) {
  for (const [way, wrap] of Object.entries(ways)) {
    t.test(`${system}'s sh has what it should and no more, in ${way}`, needs('bash', player), async t => {
      const results = await runScripts(t, system, [...features.map(([script]) => script), ...refused].map(wrap))
      features.forEach(([script, stdout], index) => t.has(results[index], { status: 0, stdout }, script))
      refused.forEach((script, index) => t.not(results[features.length + index].status, 0, script))
    })
  }

  t.test(`a script keeps its name, arguments, options and input on ${system}`, needs('bash', player), async t => {
    const project = makeProject(t, {
      'a b': 'test -z "$1" && echo "${1:1}"\n. ./library\necho "$0 $# $1 $x"; false; echo on',
      'library': 'x=loaded; false && echo "${1:1}"; :',
    })
    const script = `sh 'a b' 'c d' e; sh -e 'a b' f; sh -c 'echo $0 $1' g h; printf 'read x\\ni\\necho $x' | sh`
    const { stdout } = await project.shport(['exec', '--on', system, '--', 'bash', '-c', script])
    t.equal(stdout, 'a b 2 c d loaded\non\na b 1 f loaded\ng h\ni')
  })
}
