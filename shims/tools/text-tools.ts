// The tools that cut, count, encode and print text.
import type { ToolModel } from '../wrapper/model.js'
import { b64encode } from './b64encode.js'
import { base64 } from './base64.js'
import { basename } from './basename.js'
import { cat } from './cat.js'
import { comm } from './comm.js'
import { cut } from './cut.js'
import { dirname } from './dirname.js'
import { head } from './head.js'
import { md5, sha1, sha256, sha512 } from './md5.js'
import { od } from './od.js'
import { paste } from './paste.js'
import { seq } from './seq.js'
import { sort } from './sort.js'
import { split } from './split.js'
import { tail } from './tail.js'
import { tee } from './tee.js'
import { uniq } from './uniq.js'
import { wc } from './wc.js'

export const textTools: Readonly<Record<string, ToolModel>> = {
  b64encode,
  base64,
  basename,
  cat,
  comm,
  cut,
  dirname,
  head,
  md5,
  od,
  paste,
  seq,
  sha1,
  sha256,
  sha512,
  sort,
  split,
  tail,
  tee,
  uniq,
  wc,
}
