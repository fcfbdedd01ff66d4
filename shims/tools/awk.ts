// Every awk call that could differ runs on our own awk, so nothing depends on which one the host has.
import type { ToolModel } from '../wrapper/model.js'
import { awkQuirks } from '../polyfills/awk/quirks.js'
import { everySystem } from './where.js'

export const awk: ToolModel = {
  quirks: awkQuirks,
  readsOwnArguments: everySystem,
  shell: ['awk'],
}

/** Solaris keeps its POSIX awk under this name. */
export const nawk: ToolModel = {
  ...awk,
  program: 'awk',
  readsOwnArguments: ['solaris'],
  quirks: awkQuirks.filter(({ id }) => !id.startsWith('awk/old-')),
}
