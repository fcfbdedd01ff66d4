// readlink and realpath.
import { runWith } from '../wrapper/code.js'
import type { Quirk } from '../quirk.js'
import type { ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource } from './where.js'

const mustExist = (id: string, command: string, file: string): Quirk => ({
  id,
  on: bsd,
  source: bsdSource(file),
  explanation: `{system}'s ${command} fails if the last part of the path does not exist.`,
  portable: "Resolve the folder with cd -P and pwd, and add the file's name.",
})

export const readlink: ToolModel = {
  quirks: [mustExist('readlink/path-must-exist', 'readlink -f', 'stat/stat.c')],
  shell: ['paths'],
  translate: call =>
    runWith(
      call.gnuOptions().map(word => (word === '-f' && call.shows('readlink/path-must-exist') ? '-e' : word)),
      call.operands,
    ),
}

export const realpath: ToolModel = {
  quirks: [mustExist('realpath/path-must-exist', 'realpath', 'realpath/realpath.c')],
  shell: ['paths'],
  translate: call =>
    call.operands.length === 0
      ? runWith([], ['.'])
      : runWith([...call.gnuOptions(), ...(call.shows('realpath/path-must-exist') ? ['-e'] : [])], call.operands),
}
