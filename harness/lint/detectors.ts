// A variable or a function that tells platforms apart may be set further down than it is used, or in another file.
import type { Source } from '../shell/sources.js'
import { listUsedNames } from './guards.js'
import type { FileState, Knowledge } from './scope.js'

/** Other names, such as $result, mean another thing in each file. */
const sharedName = /^[^$]|^\$[A-Z_][A-Z\d_]+$|^\$\w+_/

/** What the first reading of all files has taught that one of them did not know in time. Undefined if nothing. */
export function shareKnowledge(files: readonly FileState[]): (file: FileState) => Knowledge | undefined {
  const detectors = new Set(files.flatMap(file => [...file.detectors].filter(name => sharedName.test(name))))
  const gates = new Set(files.flatMap(file => [...file.gates]))
  return file => {
    const used = new Set(listUsedNames(file.text))
    const borrow = (names: ReadonlySet<string>): string[] =>
      [...names].filter(name => used.has(name) && !defines(file, name))
    const knowledge = {
      detectors: new Set([...[...file.detectors].filter(name => sharedName.test(name)), ...borrow(detectors)]),
      gates: new Set([...file.gates, ...borrow(gates)]),
    }
    return knowledge.detectors.size + knowledge.gates.size > 0 ? knowledge : undefined
  }
}

function defines({ text }: Source, name: string): boolean {
  return name.startsWith('$') ? text.includes(`${name.slice(1)}=`) : text.includes(`${name}()`)
}
