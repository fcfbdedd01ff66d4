// Writes macOS's sh: a bash whose echo takes no options, and reads backslashes.
import { quote } from '../../base/shell-quote.js'
import { readPart, renderShebang, renderVariables } from '../wrapper/render.js'

/** `bash` is a link named sh. */
export function renderEchoShell(fastShell: string, bash: string): string {
  return renderShebang(fastShell) + renderVariables({ bash }) + readPart('../shells/echo-shell.sh')
}

/** For GNU's build of bash 3.2. The host's bash starts it, since dash would drop exported functions. */
export function renderRealEchoShell(hostsBash: string, bash: string): string {
  return `${renderShebang(hostsBash)}case $0 in /bin/sh | /usr/bin/sh) _shport_name=$0 ;; *) _shport_name=sh ;; esac
exec -a "$_shport_name" ${quote(bash)} -O xpg_echo "$@"
`
}
