// Warnings on standard error, where the output has no room for them or goes to a file.
import { printable } from '../../base/text.js'

export function printWarning(warning: string): void {
  console.error(`shport: warning: ${printable(warning)}`)
}
