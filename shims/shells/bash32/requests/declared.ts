// Rewrites what today's declare -p prints as bash 3.2 does.
import { parse, type Assignment, type Word } from 'unbash'
import { applyEdits, replace, type Edit } from '../../../../base/edit.js'
import { oldVersionInfo } from '../edits/spelling.js'

export function respellDeclarations(text: string): string {
  const edits = parse(text).commands.flatMap(({ command }): Edit[] => {
    const declared = command.type === 'Command' && command.name?.text === 'declare' ? command.args.at(-1) : undefined
    return declared?.type === 'Assignment' ? [replace(declared, respell(declared))] : []
  })
  return applyEdits(text, edits)
}

function respell({ name, value }: Assignment): string {
  const shownName = name === oldVersionInfo ? 'BASH_VERSINFO' : name
  if (value.type === 'Word') return `${shownName}=${respellValue(value)}`
  const list = `(${value.elements.map(respellValue).join(' ')})`
  return `${shownName}='${list.replaceAll("'", "'\\''")}'`
}

function respellValue({ text, parts = [] }: Word): string {
  const escaped = parts.at(-1)
  if (escaped?.type !== 'AnsiCQuoted' || /\\[0-7]{3}/.test(escaped.text)) return text
  return `${text.slice(0, -escaped.text.length)}"${escaped.value.replace(/["$\\`]/g, '\\$&')}"`
}
