// macOS has no /proc or /sys, so the shell must not find a file there. Only a path that is written out is known.
import type { SyntaxNode, Word } from 'unbash'
import { nowhere } from '../../../tools/shared/linux-paths.js'
import type { Place } from './place.js'
import { spellInnerNote } from './spelling.js'

const id = 'bash/no-kernel-files'
const kernelFile = /^(["']?)\/(?:proc|sys)(?:\/[\w./-]*)?\1$/
const fileOperator = /^-[defhLrswx]$/
/** Such a test succeeds, so the code takes its Linux branch, which must work. */
const unknownProbe = /-[defhLrswx] +["']?\/(?:proc|sys)\b[\w./"-]*\$/

export function editKernelFiles(node: SyntaxNode, { draft }: Place): void {
  if (!draft.mentions('/proc|/sys')) return
  for (const word of listTestedFiles(node).filter(({ text }) => kernelFile.test(text)))
    if (draft.holds(id)) draft.surround(word, nowhere)
  const file = node.type === 'Redirect' && node.operator === '<' ? node.target : undefined
  if (file && kernelFile.test(file.text) && !draft.mentions(unknownProbe) && draft.shows(id, node))
    draft.surround(file, spellInnerNote(id, node, draft) + nowhere)
}

function listTestedFiles(node: SyntaxNode): Word[] {
  if (node.type === 'TestUnary') return fileOperator.test(node.operator) ? [node.operand] : []
  if (node.type !== 'Command' || (node.name?.text !== 'test' && node.name?.text !== '[')) return []
  const words = node.args.filter(word => word.type === 'Word')
  return words.filter((_, index) => fileOperator.test(words[index - 1]?.text ?? ''))
}
