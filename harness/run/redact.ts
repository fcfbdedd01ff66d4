// Takes out of a run's results what belongs to this machine: its folders, and the values of its variables.
import type { FinishedRun } from '../../reports/assemble.js'
import { hideScratchPaths } from '../../reports/identity.js'
import type { Variables } from '../config/variables.js'

const secretName = /TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|(?:^|_)(?:KEY|AUTH|PAT|PASS)(?:_|$)/i
const shortestValue = 8

/**
 * Names lose the folders that would keep them from matching on another machine. What a test printed is its own text,
 * and loses only secrets. A call is recorded by shport, with its variables expanded, so it loses every value.
 */
export function redact(
  { run, cases }: FinishedRun,
  env: Readonly<Variables>,
  folders: { scratch: string; root: string },
): void {
  const secrets = listSecrets(env)
  const hideFolders = (text: string): string =>
    !text.includes('/')
      ? text
      : hideScratchPaths(replaceFolder(replaceFolder(text, folders.scratch, '<scratch>'), folders.root, '<root>'))
  const tidy = (text: string): string => hideFolders(mask(text, secrets))

  for (const result of cases) result.name = tidy(result.name)
  for (const result of [run, ...cases]) {
    if (result.reason) result.reason = result.missing ? tidy(result.reason) : mask(result.reason, secrets)
    if (result.output) result.output = mask(result.output, secrets)
  }
  if (!run.quirks) return
  const variables = listMaskable(env)
  for (const quirk of run.quirks) {
    if (quirk.call) quirk.call = mask(quirk.call, variables)
    if (quirk.at?.file) quirk.at.file = tidy(quirk.at.file)
    if (quirk.case) quirk.case = tidy(quirk.case)
  }
}

export function maskSecrets(text: string, env: Readonly<Variables>): string {
  return mask(text, listSecrets(env))
}

function listSecrets(env: Readonly<Variables>): [name: string, value: string][] {
  return listMaskable(
    env,
    Object.keys(env).filter(name => secretName.test(name)),
  )
}

/** A folder's final slash is left in the text, to part the variable's name from what follows. */
export function listMaskable(env: Readonly<Variables>, names = Object.keys(env)): [name: string, value: string][] {
  return names
    .map((name): [string, string] => [name, (env[name] ?? '').replace(/(?<=^\/.*)\/$/, '')])
    .filter(([, value]) => value.length >= shortestValue)
    .sort(([, a], [, b]) => b.length - a.length)
}

export function mask(text: string, variables: readonly [name: string, value: string][]): string {
  return variables.reduce((rest, [name, value]) => rest.split(value).join(`$${name}`), text)
}

/** A root such as /src could as well be a test's own word. On macOS, /tmp and /var lead into /private. */
function replaceFolder(text: string, folder: string, placeholder: string): string {
  if (folder.lastIndexOf('/') < 1 || !text.includes(folder)) return text
  return text.replace(
    new RegExp(`(?<![\\w.~-])(?:/private)?${folder.replace(/[^\w/]/g, '\\$&')}(?![\\w-])`, 'g'),
    () => placeholder,
  )
}
