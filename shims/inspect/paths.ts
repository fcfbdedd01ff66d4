// The paths that Linux has and a system with a layout lacks, for lint and for explaining a failure.
import { basename, dirname } from 'node:path'
import type { Quirk } from '../quirk.js'
import { findAbsent, isMisplaced, listLackedFiles, readInventory } from '../systems/inventory.js'
import type { LayoutPart } from '../systems/layout.js'
import { labelTarget, type Target } from '../systems/systems.js'
import { notInBin, tmpIsALink } from '../tools/absent-tools.js'

/** Scripts often name these by path, and no stock system need have them. */
const commonPackages = ['bash', 'dash', 'ksh', 'zsh', 'perl', 'python', 'python3', 'ruby', 'node', 'git', 'jq']
const privatePath = /\/private(\/(?:etc|tmp|var)\b[\w./-]*)/g

export function isNotInBin(program: string, target: Target): boolean {
  const folders = readInventory(target).get(basename(program))
  return dirname(program) === '/bin' && folders?.includes('/usr/bin') === true && !folders.includes('/bin')
}

/** For lint: paths in /bin and /usr/bin, which Linux has made one folder, apart from those of `isNotInBin`. */
export function listMistakenPaths(target: Target): string[] {
  return [...readInventory(target).keys(), ...commonPackages]
    .flatMap(tool => [`/bin/${tool}`, `/usr/bin/${tool}`])
    .filter(path => isMisplaced(target, path) && !isNotInBin(path, target))
}

/** The id of the difference that explains why a program or a file was not found, if one does. */
export function explainNotFound(name: string, target: Target, isOnHost: (path: string) => boolean): string | undefined {
  const { layout } = target.system
  if (findAbsent(target, name)) return `${name}/absent`
  if (layout && listLackedFiles(layout).includes(name)) return `${name}/absent`
  if (!isMisplaced(target, name)) return undefined
  if (findAbsent(target, basename(name))) return `${basename(name)}/absent`
  if (isNotInBin(name, target)) return notInBin.id
  return isOnHost(name) || commonPackages.includes(basename(name)) ? `${name}/absent` : undefined
}

/** Whether the text has one path in both its forms, as the output of a failed comparison does. */
export function showsBothPaths(text: string): boolean {
  const others = text.replace(privatePath, '')
  return [...text.matchAll(privatePath)].some(([, path = '']) => others.includes(path))
}

/** The part of a layout that a difference comes from. */
export function findLayoutPart(id: string): LayoutPart | undefined {
  if (id === tmpIsALink.id) return '/private'
  if (id === notInBin.id) return '/bin'
  return id.startsWith('/etc/') ? '/etc' : id.startsWith('/') ? '/bin' : undefined
}

export function describeLayoutPart(part: LayoutPart, target: Target): { difference: string; portable: string } {
  const { explanation, portable } = layoutWords[part]
  return { difference: explanation.replace('{system}', labelTarget(target)), portable }
}

const layoutWords: Readonly<Record<LayoutPart, Pick<Quirk, 'explanation' | 'portable'>>> = {
  '/bin': {
    explanation:
      "{system}'s programs stand in other folders than Linux's: /bin is not /usr/bin, and packages are in neither.",
    portable: 'Call programs by their names alone, start scripts with "#!/usr/bin/env NAME", and keep the given PATH.',
  },
  '/private': tmpIsALink,
  '/etc': {
    explanation: "{system} lacks Linux's files in /etc, and has other groups and another login environment.",
    portable: 'Tell systems apart by uname, give groups by number, and set LC_ALL.',
  },
}
