// The tools that cut, count, encode and print text.
import type { ToolModel } from '../wrapper/model.js'
import { base64 } from './base64.js'
import { basename } from './basename.js'
import { cat } from './cat.js'
import { cksum, sum } from './cksum.js'
import { column } from './column.js'
import { comm } from './comm.js'
import { csplit } from './csplit.js'
import { cut } from './cut.js'
import { digestTools } from './digests/digests.js'
import { dirname } from './dirname.js'
import { echo } from './echo.js'
import { expand, unexpand } from './expand.js'
import { fmt } from './fmt.js'
import { fold } from './fold.js'
import { head } from './head.js'
import { hd, hexdump } from './hexdump.js'
import { join } from './join.js'
import { jot } from './jot.js'
import { nl } from './nl.js'
import { od } from './od.js'
import { paste } from './paste.js'
import { printf } from './printf.js'
import { rev } from './rev.js'
import { seq } from './seq.js'
import { sort } from './sort.js'
import { split } from './split.js'
import { tail } from './tail.js'
import { tee } from './tee.js'
import { uniq } from './uniq.js'
import { b64decode, b64encode, uudecode, uuencode } from './uuencode.js'
import { wc } from './wc.js'
import { yes } from './yes.js'

export const textTools: Readonly<Record<string, ToolModel>> = {
  ...digestTools,
  b64decode,
  b64encode,
  base64,
  basename,
  cat,
  cksum,
  column,
  comm,
  csplit,
  cut,
  dirname,
  echo,
  expand,
  fmt,
  fold,
  hd,
  head,
  hexdump,
  join,
  jot,
  nl,
  od,
  paste,
  printf,
  rev,
  seq,
  sort,
  split,
  sum,
  tail,
  tee,
  unexpand,
  uniq,
  uudecode,
  uuencode,
  wc,
  yes,
}
