// comm -i, which GNU's lacks.
import { fromBytes, toBytes } from '../../../base/bytes.js'
import { job } from './job.js'
import { dropNewline, openInput, readLines, write } from './streams.js'

/** `shown` has the numbers of the columns to print, from 1 to 3. */
export function comm({ shown }: { shown: readonly number[] }, [leftPath, rightPath]: readonly string[]): number {
  const [leftLines, rightLines] = [readLines(openInput(leftPath)), readLines(openInput(rightPath))]
  let [left, right] = [leftLines.next().value, rightLines.next().value]
  while (left !== undefined || right !== undefined) {
    const column = chooseColumn(left, right)
    const line = dropNewline((column === 2 ? right : left) ?? '')
    if (shown.includes(column)) write(`${'\t'.repeat(shown.indexOf(column))}${line}\n`)
    if (column !== 2) left = leftLines.next().value
    if (column !== 1) right = rightLines.next().value
  }
  return 0
}

function chooseColumn(left: string | undefined, right: string | undefined): number {
  if (left === undefined || right === undefined) return left === undefined ? 2 : 1
  const [leftKey, rightKey] = [toLowerCase(dropNewline(left)), toLowerCase(dropNewline(right))]
  if (leftKey === rightKey) return 3
  return leftKey < rightKey ? 1 : 2
}

function toLowerCase(bytes: string): string {
  return job.isUtf8 ? toBytes(fromBytes(bytes).toLowerCase()) : bytes.replace(/[A-Z]/g, letter => letter.toLowerCase())
}
