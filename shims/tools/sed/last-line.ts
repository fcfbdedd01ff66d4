// What other seds do with a last line that has no newline.
import { quote } from '../../../base/shell-quote.js'
import { callTool, gnu, runFiltered, runTool, sedFilter } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import { addition, precede, type Command, type Script } from './command.js'

/** After the stream, it shows whether that ended with a newline. */
const mark = '\x1f'
const wasUnfinished = 99

export function addFinalNewline(call: Call, command: string): string {
  const marked = `${command}; _shport_status=$?; echo ${mark}; (exit "$_shport_status")`
  return runFiltered(marked, handleLastLine(call, 'sed/adds-final-newline', `s/.$//; q${wasUnfinished}`))
}

export function dropUnfinishedLine(call: Call, options: readonly string[], files: readonly string[]): string {
  const { caller } = call
  const isFinished = (file: string): boolean => {
    const stats = caller.stat(file)
    return !stats || (stats.isFile() && (stats.size === 0n || caller.readFile(file)?.at(-1) === 0x0a))
  }
  if (files.length > 0 && files.every(isFinished)) return runTool(call, [...options, '--', ...files])
  const steps = [
    `{ ${gnu(call, 'cat', '--', ...files)}; echo ${mark}; }`,
    `{ ${handleLastLine(call, 'sed/drops-unfinished-line', `Q${wasUnfinished}`)}; }`,
    callTool(call, options),
  ]
  return [steps.join(' | '), ...files.map(file => `test -r ${quote(file)}`)].join(' && ')
}

/** `commands` get an unfinished last line, with the mark at its end. */
function handleLastLine(call: Call, id: string, commands: string): string {
  return `${sedFilter(call, `$!b; /^${mark}$/d; ${commands}`)}; test $? != ${wasUnfinished} || { ${note(id, call)}; }`
}

/** Whether the script could print more after a line that it printed whole. */
export function printsAfterLine({ commands, isQuiet }: Script): boolean {
  return !isQuiet && commands.some(addsOutput)
}

/**
 * GNU's sed puts in the missing newline before it prints more, but keeps that in mind for each output apart.
 * So the last line leaves by "w /dev/stdout". `witness` is a file that gets a copy of that line when more is printed.
 */
export function joinLastLine(script: Script, witness: string): Script {
  const rewrite = (command: Command): Command => {
    if (/^[bt]$/.test(command.body)) return { ...command, body: `${command.body}End` }
    return addsOutput(command) ? precede(command, `$w ${witness}`) : command
  }
  return { ...script, commands: [...script.commands.map(rewrite), addition(':End', '${', 'w /dev/stdout', 'd', '}')] }
}

/** Runs a command whose witness is /dev/fd/8, and sets _shport_status. */
export function watchLastLine(call: Call, command: string): string {
  return `{ _shport_line=$(${command} 8>&1 >&9 9>&-; echo " $?"); } 9>&1
_shport_status=\${_shport_line##* }
case \${_shport_line% *} in *[!'\n']) ${note('sed/joins-unfinished-line', call)} ;; esac`
}

/** Has the shell print the last command's text, from _shport_text, since GNU's sed would end it with a newline. */
export function printTextAsItIs(script: Script, last: Command): Script {
  const printText = 'e printf %s "$_shport_text"'
  const before = last.letter === 'a' && !script.isQuiet ? ['p'] : []
  const body = ['{', ...before, printText, ...(last.letter === 'i' ? [] : ['d']), '}'].join('\n')
  return { ...script, commands: [...script.commands.slice(0, -1), { ...last, letter: 'e', body }] }
}

function addsOutput({ letter, body }: Command): boolean {
  return /^[apr]$/.test(letter) && body.startsWith(letter)
}
