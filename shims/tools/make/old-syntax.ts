// Rewrites a makefile so that a newer GNU Make reads it as 3.81 does.

const modifiers = String.raw`^ *(?:(?:export|override) +)*`
const variable = String.raw`[^\s:#=]+ *`

/** What 3.81 makes of a line of newer syntax. It takes some for a variable or a target that nothing uses. */
const rewrites: readonly (readonly [RegExp, string])[] = [
  [/^ *\.ONESHELL *:.*/s, ''],
  [new RegExp(String.raw`${modifiers}\.(?:SHELLFLAGS|RECIPEPREFIX) *[:+?]?=.*`, 's'), ''],
  [new RegExp(`${modifiers}${variable}!=.*`, 's'), ''],
  [new RegExp(`${modifiers}${variable}::=.*`, 's'), '$$(error empty variable name)'],
  [/^ *(?:override +)?undefine +[^:=]*$/, '$$(error missing separator)'],
  [new RegExp(String.raw`(${modifiers}define +[^\s:+?=]+) *[:+?]*= *$`), '$1.unread'],
  [/^([^\t#=:][^#=:]*)&:/, '$1 & :'],
]
/** After an even number of dollars, it is the shell's. */
const newFunction = /(?<!\$)((?:\$\$)*\$[({](?:file|let|intcmp|guile))(?=[ \t])/g
const logicalLine = /(?:\\\n|[^\n])+/g

export function rewriteAsOld(text: string): string {
  let openDefinitions = 0
  return text.replace(logicalLine, line => {
    if (/^\s*#/.test(line)) return line
    const isData = openDefinitions > 0 || line.startsWith('\t')
    if (new RegExp(`${modifiers}define +[^\\s:+?=]`).test(line)) openDefinitions++
    else if (/^\s*endef\b/.test(line) && openDefinitions > 0) openDefinitions--
    // 3.81 takes the call of a function that it lacks for a variable that is not set.
    const withOldFunctions = line.replace(newFunction, '$1.unknown')
    return isData ? withOldFunctions : rewriteLine(withOldFunctions)
  })
}

function rewriteLine(line: string): string {
  const rewrite = rewrites.find(([pattern]) => pattern.test(line))
  return rewrite ? line.replace(...rewrite) : line
}
