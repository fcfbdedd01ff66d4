// The model of each tool.
import type { ToolModel } from '../wrapper/model.js'
import { awk, nawk } from './awk/awk.js'
import { b64encode } from './b64encode.js'
import { base64 } from './base64.js'
import { basename } from './basename.js'
import { cat } from './cat.js'
import { chmod } from './chmod.js'
import { cmp } from './cmp.js'
import { comm } from './comm.js'
import { cp } from './cp.js'
import { cut } from './cut.js'
import { date } from './date.js'
import { dd } from './dd.js'
import { diff } from './diff.js'
import { dirname } from './dirname.js'
import { du } from './du.js'
import { env } from './env.js'
import { expr } from './expr.js'
import { find } from './find/find.js'
import { egrep, fgrep, grep } from './grep.js'
import { head } from './head.js'
import { id } from './id.js'
import { install } from './install.js'
import { ln } from './ln.js'
import { ls } from './ls.js'
import { md5, sha1, sha256, sha512 } from './md5.js'
import { mkdir } from './mkdir.js'
import { mktemp } from './mktemp.js'
import { mv } from './mv.js'
import { od } from './od.js'
import { paste } from './paste.js'
import { readlink } from './readlink.js'
import { realpath } from './realpath.js'
import { rm } from './rm.js'
import { rmdir } from './rmdir.js'
import { sed } from './sed/sed.js'
import { seq } from './seq.js'
import { sort } from './sort.js'
import { split } from './split.js'
import { stat } from './stat/stat.js'
import { swVers } from './sw_vers.js'
import { sysctl } from './sysctl.js'
import { tail } from './tail.js'
import { tar } from './tar.js'
import { tee } from './tee.js'
import { touch } from './touch.js'
import { tr } from './tr.js'
import { uname } from './uname.js'
import { uniq } from './uniq.js'
import { unzip } from './unzip.js'
import { wc } from './wc.js'
import { xargs } from './xargs.js'
import { zcat } from './zcat.js'
import { zipinfo } from './zipinfo.js'

// prettier-ignore
export const toolModels: ReadonlyMap<string, ToolModel> = new Map(Object.entries({
  awk, b64encode, base64, basename, cat, chmod, cmp, comm, cp, cut, date, dd, diff, dirname, du, egrep, env, expr,
  fgrep, find, grep, head, id, install, ln, ls, md5, mkdir, mktemp, mv, nawk, od, paste, readlink, realpath, rm,
  rmdir, sed, seq, sha1, sha256, sha512, sort, split, stat, sw_vers: swVers, sysctl, tail, tar, tee, touch, tr, uname,
  uniq, unzip, wc, xargs, zcat, zipinfo,
}))

export function findToolModel(tool: string): ToolModel {
  return toolModels.get(tool) ?? {}
}
