// The name that --as gives to a machine's column.
import { printable } from '../base/text.js'
import { isPlatformName } from './model.js'
import { refuse } from '../base/usage-error.js'

const longestLabel = 100
const unfitForFolderOrList = /[/,]|^\.\.?$/

/** It also names a folder of logs, and stands in lists with commas. */
export function checkLabel(label: string): void {
  const isShortAndPlain = label.length <= longestLabel && label === printable(label).trim()
  if (isShortAndPlain && isPlatformName(label) && !unfitForFolderOrList.test(label)) return
  throw refuse(`"${label}" can't name a platform. Give --as a short name with no slash or comma, such as solaris-11.`)
}
