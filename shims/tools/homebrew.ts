// What the layer homebrew installs, and the part of the brew command that scripts use to find it.
import { exitDeclined } from '../wrapper/code.js'
import { renderShebang } from '../wrapper/render.js'

/** Each list has blanks between its names. */
interface Formula {
  /** macOS has these too, so they are on PATH as gsed and the like. libexec/gnubin has them by their usual names. */
  prefixed?: string
  /** These are on PATH by their usual names. */
  plain?: string
  /** These are only in the formula's own bin. */
  unlinked?: string
}

export const formulae: Readonly<Record<string, Formula>> = {
  'bash': { plain: 'bash' },
  'coreutils': {
    prefixed:
      'b2sum base32 base64 basename basenc cat chgrp chmod chown cksum comm cp csplit cut date dd df dircolors ' +
      'dirname du echo env expand expr factor false fmt fold groups head id install join link ln logname ls md5sum ' +
      'mkdir mkfifo mktemp mv nice nl nohup nproc numfmt od paste pathchk pr printenv printf ptx pwd readlink ' +
      'realpath rm rmdir seq sha1sum sha224sum sha256sum sha384sum sha512sum shred shuf sleep sort split stat ' +
      'stdbuf stty sum sync tac tail tee test timeout touch tr true truncate tsort tty uname unexpand uniq unlink ' +
      'wc who whoami yes',
    plain: 'b2sum base32 basenc factor nproc numfmt ptx shred shuf tac timeout',
  },
  'findutils': { prefixed: 'find xargs' },
  'gawk': { prefixed: 'awk' },
  'gnu-getopt': { unlinked: 'getopt' },
  'gnu-sed': { prefixed: 'sed' },
  'gnu-tar': { prefixed: 'tar' },
  'grep': { prefixed: 'grep' },
  'make': { prefixed: 'make' },
}

const listNames = (names = ''): string[] => names.split(' ').filter(Boolean)
const prefixedTools = Object.values(formulae).flatMap(({ prefixed }) => listNames(prefixed))

/** The names that the layer puts on PATH. */
export const homebrewTools: readonly string[] = [
  'brew',
  ...prefixedTools.map(tool => `g${tool}`),
  ...Object.values(formulae).flatMap(({ plain }) => listNames(plain)),
]

/** sed for gsed. Not awk for gawk, since the host's awk may be another. */
export function findUsualName(name: string): string | undefined {
  return prefixedTools.find(tool => `g${tool}` === name && tool !== 'awk')
}

/** The script stands in the prefix's bin, so its own path tells the prefix. */
export function renderBrew(shell: string, installed: readonly string[]): string {
  const decline = (what: string): string => exitDeclined(what, { tool: 'brew', args: [] })
  return `${renderShebang(shell)}prefix=\${0%/bin/brew}
case $#:\${1-} in
1:--prefix) printf '%s\\n' "$prefix" ;;
1:--version | 1:-v) echo 'Homebrew 4.0.0' ;;
1:shellenv | 2:shellenv) printf 'export HOMEBREW_PREFIX="%s";\\nexport PATH="%s/bin:$PATH";\\n' "$prefix" "$prefix" ;;
1:list | 1:ls) printf '%s\\n' ${installed.join(' ')} ;;
2:--prefix | 2:list | 2:ls)
case $1:$2 in
--prefix:-*) ${decline('brew --prefix with an option')} ;;
--prefix:*) test -d "$prefix/opt/$2" || { ${decline('brew --prefix of another formula')}; }
printf '%s\\n' "$prefix/opt/$2" ;;
*) test -d "$prefix/opt/$2/bin" || { ${decline('brew list of another formula')}; }
printf '%s\\n' "$prefix/opt/$2"/bin/* ;;
esac ;;
*) ${decline('brew, beyond --prefix, list and shellenv')} ;;
esac
`
}
