import { runThroughSed, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { strict } from './where.js'

export const du: ToolModel = {
  quirks: [
    {
      id: 'du/counts-512-bytes',
      on: { macos: '*', ...strict },
      source: 'Apple file_cmds-457, du/du.c; POSIX.1-2017, du',
      explanation: "{system}'s du counts blocks of 512 bytes, and GNU's of 1024.",
      portable: 'Add -k.',
    },
  ],
  respell: { A: ['--apparent-size'], I: ['--exclude=%'], B: [], g: ['-BG'], n: [], r: [], o: ['-S'] },
  shell: ['never-plain'],
  translate,
}

function translate(call: Call): string {
  // Solaris's -d takes no depth, and keeps to one file system.
  const options = call.gnuOptions().map(word => (word === '-d' && call.value('d') === undefined ? '-x' : word))
  if (call.has('g')) return runThroughSed(call, 's/^([0-9]+)G/\\1/', options)
  const isUnscaled = !call.has('h', 'k', 'm', 'si') && !process.env.BLOCKSIZE
  return runWith([...options, ...(isUnscaled && call.shows('du/counts-512-bytes') ? ['-B512'] : [])], call.operands)
}
