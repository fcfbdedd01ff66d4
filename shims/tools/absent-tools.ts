// The words for the tools and paths that systems lack. Each system's table says which it lacks.
import { basename } from 'node:path'
import type { Quirk } from '../quirk.js'
import { findAbsent, findFolders, isMisplaced, listLackedFiles } from '../systems/inventory.js'
import { labelTarget, type Target } from '../systems/systems.js'
import { bsd } from '../where.js'
import { homebrewTools } from './homebrew.js'

type Words = Pick<Quirk, 'explanation' | 'portable' | 'source'>

export const notInBin: Quirk = {
  id: 'path/not-in-bin',
  on: bsd,
  explanation: '{system} has this program in /usr/bin, and not in /bin.',
  portable: 'Call it by its name alone.',
  source: "FreeBSD's bin/Makefile; for macOS, public reports such as jtv/libpqxx#885",
}

export const tmpIsALink: Quirk = {
  id: 'path/tmp-is-a-link',
  on: { macos: '*' },
  explanation: "{system}'s /tmp, /var and /etc are links into /private, and TMPDIR is under /var and ends in a slash.",
  portable: 'Resolve a temporary folder before you compare paths, as in dir=$(cd "$dir" && pwd -P).',
  source: 'Apple files-972, Makefile',
}

const useCksum = 'Use cksum, or openssl dgst.'
const insteadOfAbsent: Readonly<Record<string, string>> = {
  arch: 'Use uname -m.',
  envsubst: 'Use sed, or a here-document.',
  fallocate: 'Use dd.',
  flock: 'Lock with mkdir, or use lockf where there is no flock.',
  getent: 'Use id for a user, and ~NAME for a home folder.',
  hd: 'Use od.',
  ip: 'Use ifconfig where there is no ip.',
  ldd: 'Use otool -L on macOS.',
  lsb_release: 'Use uname.',
  lscpu: 'Use getconf _NPROCESSORS_ONLN, or uname -m.',
  md5sum: useCksum,
  mountpoint: 'Compare the last column of df -P.',
  nawk: 'Use awk.',
  nproc: 'Use getconf _NPROCESSORS_ONLN.',
  pidof: 'Use pgrep -x.',
  readlink: 'Read the target from ls -ld.',
  realpath: 'Use cd -P and pwd.',
  seq: 'Use a while loop, or awk.',
  setsid: 'Use nohup, or set -m for a process group.',
  sha1sum: useCksum,
  sha256sum: useCksum,
  sha512sum: useCksum,
  shred: 'Use rm.',
  shuf: 'Use awk with rand, and sort.',
  stat: 'Use wc -c, ls -ln or find.',
  tac: "Use sed -n '1!G;h;$p'.",
  timeout: 'Run the command in the background, beside sleep and kill.',
  truncate: 'Use dd with seek and count=0.',
  watch: 'Use a loop with sleep.',
  wget: 'Use curl, or fetch on FreeBSD.',
  zipinfo: 'Guard the case with ZIPINFO.',
}

/** Programs that a #! line names. */
const interpreter =
  /^(?:(?:ba|da|a|m?k|ya|po|z|t?c|fi|tcl)?sh|bats|[gmn]?awk|expect|lua|node|perl|php|python|ruby)[\d.]*$/

/** For a tool's name, or an absolute path. Undefined if the system does not lack it. */
export function describeAbsence(name: string, target: Target): Words | undefined {
  const { layout } = target.system
  const explanation = `${labelTarget(target)} has no ${name}.`
  const absence = findAbsent(target, name)
  if (absence) {
    const instead = insteadOfAbsent[name] ?? 'Guard the case with a prerequisite, or do without.'
    return { explanation, portable: `${instead}${suggestLayer(name, target)}`, source: absence.source }
  }
  const source = `${target.system.label}'s inventory`
  if (layout && listLackedFiles(layout).includes(name))
    return { explanation, portable: 'Tell systems apart by uname, and read the file only on Linux.', source }
  if (!isMisplaced(target, name)) return undefined
  const tool = basename(name)
  return {
    explanation: `${explanation} It keeps ${tool} in ${findFolders(target, tool)[0]}.`,
    portable: interpreter.test(tool)
      ? `Call it by its name alone, and start a script with #!/usr/bin/env ${tool}.`
      : 'Give its name alone, to call it or to load it with ".", so that it is found on PATH.',
    source,
  }
}

function suggestLayer(tool: string, { system }: Target): string {
  const layers = [...(system.name === 'macos' && homebrewTools.includes(tool) ? ['homebrew'] : []), `with-${tool}`]
  const platforms = layers.filter(layer => layer !== 'with-brew').map(layer => `${system.name}+${layer}`)
  return ` If your users install it, test on ${platforms.join(' or ')}.`
}
