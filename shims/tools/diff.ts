import type { ToolModel } from '../wrapper/model.js'

export const diff: ToolModel = {
  quirks: [
    {
      id: 'diff/says-no-differences',
      on: { solaris: '*' },
      source: 'OpenSolaris cmd/diff/diff.c',
      explanation: "With -u or -c, {system}'s diff prints a line when the files are the same.",
      portable: 'Test its exit status, and not its output.',
    },
  ],
  respell: { A: [], h: [] },
  shell: ['diff'],
}
