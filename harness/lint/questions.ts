// Tells what a condition asks about: the system, the shell, or the programs that there are.

const systemNames =
  'darwin|mac(?:_?os(?:_?x)?)?|osx|(?:free|open|net)?bsd|dragonfly|sunos|solaris|illumos|aix|haiku|' +
  'linux|gnu|busybox|alpine|debian|ubuntu|fedora|centos|rhel|redhat|suse|gentoo|nixos|android|termux|' +
  'cygwin|mingw|msys|wsl|systemd'
/** A variable that only some shells have, as it is written when a script asks whether it is set. */
const shellVariable = 'EPOCH\\w+|BASH(?:PID|_\\w+)?|ZSH_\\w+|S?RANDOM|E?UID|FUNCNAME|PIPESTATUS'
/** Whoever looks for one of these asks for Linux. */
const linuxPrograms = 'apk|apt|apt-get|dnf|dpkg|emerge|ip|journalctl|lsblk|modprobe|pacman|rpm|systemctl|yum|zypper'
const commandStart = '(?:^|[\\s(`!;&|\\\\])'
/** Builtins that a shell may lack, or lack an option of. */
const unsureBuiltin =
  'shopt|declare|typeset|local|mapfile|readarray|source|pushd|export -f|set [-+]o|trap|type -|wait -|read -|' +
  'printf -v|(?:test|\\[) -v|exec (?:-a|\\{)'

export const asksForPlatform = anyOf(
  /\b(?:uname\w*|OSTYPE|MACHTYPE|sw_vers|lsb_release|test_have_prereq)\b/,
  /(?<![a-z])(?:BASH|ZSH|KSH|YASH|POSH|OILS?)_(?:VERS|MAJOR)/,
  new RegExp(`(?:-v|which|type|hash|exists|has)\\s+["']?(?:${linuxPrograms})(?![\\w-])`),
  /(?<![a-z])(?:get|detect|current)[-_]?(?:os|platform|distro|kernel)(?![a-z])/,
  /\/etc\/\w+[-_](?:release|version)/,
  /-[defrsL] ["']?\/(?:proc|sys|run\/systemd|Applications|Library|System)\b/,
)

/** "mac" alone is mostly an address. */
const systemName = new RegExp(`(?<![a-z])(?!mac(?![_ ]?os))(?:${systemNames})(?![a-z])`, 'i')
export const namesSystem = anyOf(
  systemName,
  new RegExp(`(?<![a-z])(?:is|on)[-_]?(?:${systemNames}|windows)`),
  /(?:\$\{?_*(?:\w+_)?(?:os|platform|distro|kernel)(?:_?(?:name|type|id|family))?)\b/,
)

export const looksForProgram = anyOf(
  new RegExp(`${commandStart}(?:command\\s+-p?[vV]|type|which|hash|whence)\\s`),
  /-x\s+"?\//,
  /\s--(?:version|help)\b/,
  /\bgetopt +(?:-T|--test)\b/,
)

export const asksForFeature = anyOf(
  /(?:^|[\s(`!;&|:._-])(?:have|has|exists|require|need|supports)[\w-]*(?:[\s;]|$)/,
  /[\w:][_-](?:exists|available|installed|supported|works|working)(?:[\s;]|$)/,
  /\b_*(?:check|is|find|test)[-_]?(?:cmd|command|program|binary|exec\w*|tool|dep\w*|installed|available)\b/,
  /version[-_](?:check|at|ge|gt|cmp|compare)|(?:check|min)\w*version/,
  /\$\{?(?:\w*_)?(?:have|has|supports)_/,
  /\$\{?\w+_(?:available|supported)\b/,
)

export const namesShell =
  /\b(?:(?:ba|k|z)?sh|SHELL\w*|shopt|declare|typeset|local|complete|compgen|compdef|builtin|mapfile|readarray|source)\b/

export const hidesErrors = /2>|&>/

const probesEcho = /[`(]\s*(?:echo\s+(?:-[ne]|["'][^"'\n]*\\)|printf\s+["']\\[xu])/
const evaluatesInSilence = /\beval\s[^]*(?:2|&)>/
const triesBuiltin = new RegExp(`^[\\s!({]*(?:(?:builtin|command) )?(?:${unsureBuiltin})[^;|\\n]*(?:2|&)>`)
// In a subshell, even a fatal error is only an answer.
const triesInSubshell = /^(?:! )?\([^;&|\n]*\) *(?:>\S+ )?(?:2|&)>|^(?:! )?\w+\+=\S* 2>/
const asksIfSet = new RegExp(
  `(?:-[nz]|\\[|\\btest) +"?\\$\\{?(?:${shellVariable})(?::?[-+]\\w*)?\\}?"?(?: +\\]|$|\\s*[;&|])|` +
    `\\$\\{(?:${shellVariable}):?\\+|-v (?:${shellVariable})\\b`,
)

/** Whether a condition asks what the shell's echo does, or which syntax, builtins or variables it has. */
export function triesShell(condition: string): boolean {
  return probesEcho.test(condition) || isShellTrial(condition)
}

/** Whether a command is such a question wherever it stands. What echo prints may also be a test's own concern. */
export function isShellTrial(command: string): boolean {
  return [evaluatesInSilence, triesBuiltin, triesInSubshell, asksIfSet].some(form => form.test(command))
}

export function isTestCommand(text: string): boolean {
  return /^(?:! )?(?:(?:test|\[\[?)\s|\(\()/.test(text)
}

/** Whether a function's name says that it is for one system or shell, as open_linux does. */
export function isNamedForPlatform(name: string): boolean {
  return systemName.test(name) || /[-_:.](?:ksh|zsh)(?![a-z])/.test(name)
}

/** Matches in any case. */
function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i')
}
