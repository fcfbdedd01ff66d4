// actionlint, as WebAssembly.
import { createLinter } from 'actionlint'

// This build is older than these runners. actionlint 1.7.12 knows them all.
const laterRunners = /^label "(?:ubuntu-24\.04|macos-26|macos-26-intel)" is unknown/

const lint = await createLinter()

export function lintWorkflow(text) {
  return lint(text, 'workflow.yml').filter(({ message }) => !laterRunners.test(message))
}
