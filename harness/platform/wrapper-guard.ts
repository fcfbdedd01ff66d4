// Shell code that tells a wrapper's own call of the tool that it wraps from any other call of that tool.
// The wrapper's arguments are noted in the environment, and its own call ends in the same ones. Anything else that it
// starts, as a shell starts scripts, inherits the note too, but has other arguments. Each wrapper has a `key`.

/** It ends the rounds of a wrapper that never passes on the arguments that it was given. */
const deepest = 30
const longestNote = 4096
const emptiedEnvironment = /\benv +(?:-i|-|--ignore-environment)(?= +[^-])/g

/** The first `skipped` arguments are the interpreter's. An empty note stands for any arguments. */
export function noteCall(key: number, skipped: number): string {
  const { call, depth } = nameVariables(key)
  return `_shport_note () { shift ${skipped}; ${call}=" $*"; }
_shport_note "$@"
test "\${#${call}}" -le ${longestNote} || ${call}=
${depth}=$((\${${depth}:-0} + 1))
export ${call} ${depth}
`
}

export function ifCalledBack(key: number, command: string): string {
  const { call, depth } = nameVariables(key)
  return `test "\${${depth}:-0}" -lt ${deepest} || ${call}=
case \${${depth}:+noted}" $*" in
noted*"\${${call}-}") unset ${call} ${depth}; ${command} ;;
esac
`
}

/** Edits a wrapper's text so that the note gets past "env -i". */
export function carryCall(key: number, text: string): string {
  return text.replace(emptiedEnvironment, `$& ${nameVariables(key).depth}=${deepest}`)
}

function nameVariables(key: number): { call: string; depth: string } {
  return { call: `_shport_call${key}`, depth: `_shport_depth${key}` }
}
