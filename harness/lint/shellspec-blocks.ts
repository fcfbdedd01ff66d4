// ShellSpec's blocks are plain commands to a shell's parser, but a Skip or a Mock holds only until its block's End.
import type { Guard, Scope } from './scope.js'

const opensGroup = /^[xf]?(?:Describe|Context|ExampleGroup|It|Example|Specify)(?:\s|$)/
const opensOther = /^(?:Mock\s|Data(?::raw|:expand)?[ \t]*(?:\||$)|Parameters(?::(?:block|matrix|dynamic))?$)/

/** Gives a function to call on each command of a list in turn. It answers with the scope of what follows. */
export function followBlocks(): (text: string, scope: Scope) => Scope {
  const open: (Guard | undefined)[] = []
  return (text, scope) => {
    if (opensGroup.test(text)) open.push(scope.guard)
    else if (opensOther.test(text)) open.push(undefined)
    const guard = text === 'End' ? open.pop() : undefined
    return guard ? { ...scope, guard } : scope
  }
}
