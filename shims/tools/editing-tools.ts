// The tools that search and edit text.
import type { ToolModel } from '../wrapper/model.js'
import { awk, nawk } from './awk/awk.js'
import { cmp } from './cmp.js'
import { diff } from './diff.js'
import { expr } from './expr/expr.js'
import { egrep, fgrep, grep, zgrep } from './grep/grep.js'
import { sed } from './sed/sed.js'
import { tr } from './tr/tr.js'

export const editingTools: Readonly<Record<string, ToolModel>> = {
  awk,
  cmp,
  diff,
  egrep,
  expr,
  fgrep,
  grep,
  nawk,
  sed,
  tr,
  zgrep,
}
