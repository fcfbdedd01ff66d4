// Writes macOS's sh: a bash whose echo takes no options, and reads backslashes.
import { readPart, renderShebang, renderVariables } from '../wrapper/render.js'

/** `bash` is a link named sh. */
export function renderEchoShell(fastShell: string, bash: string): string {
  return renderShebang(fastShell) + renderVariables({ bash }) + readPart('../shells/echo-shell.sh')
}
