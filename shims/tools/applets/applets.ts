// The models of Alpine's tools. An applet with none is a plain link to the host's BusyBox.
import type { ToolModel } from '../../wrapper/model.js'
import { modelApplet } from './applet.js'
import * as builds from './builds.js'
import { alpineGrammars } from './grammars.js'
import { adaptGrep, adaptSed } from './patterns.js'

const { onHostWith } = builds
const runsCommand = true

export const appletModels: ReadonlyMap<string, ToolModel> = new Map(
  Object.entries({
    ...Object.fromEntries([...Object.keys(alpineGrammars), 'chmod', 'realpath'].map(tool => [tool, modelApplet()])),
    awk: modelApplet(builds.adaptAwk, { uses: ['gawk'] }),
    cmp: modelApplet(onHostWith('bytes', 'quiet', 'silent', 'verbose')),
    cpio: modelApplet(builds.adaptCpio, { worksAlone: true }),
    date: modelApplet(builds.adaptDate),
    diff: modelApplet(builds.adaptDiff),
    egrep: modelApplet(adaptGrep, { program: 'grep', programOptions: ['-E'] }),
    env: modelApplet(builds.adaptRunner, { runsCommand, place: 'shim folder' }),
    fgrep: modelApplet(adaptGrep, { program: 'grep', programOptions: ['-F'] }),
    find: modelApplet(builds.adaptFind, { runsCommand }),
    flock: modelApplet(undefined, { runsCommand }),
    getconf: modelApplet(builds.adaptGetconf),
    grep: modelApplet(adaptGrep),
    ldd: modelApplet(builds.adaptLdd, { worksAlone: true }),
    pidof: modelApplet(onHostWith('s', 'o')),
    ps: modelApplet(builds.adaptPs),
    sed: modelApplet(adaptSed),
    seq: modelApplet(onHostWith('#', '.')),
    sort: modelApplet(onHostWith('h')),
    tar: modelApplet(builds.adaptTar, { prepare: builds.addTarsDash }),
    timeout: modelApplet(builds.adaptRunner, { runsCommand }),
    uname: modelApplet(builds.adaptUname),
    xargs: modelApplet(onHostWith('o'), { runsCommand }),
  }).sort(([a], [b]) => (a < b ? -1 : 1)),
)
