// The model of each tool. One that only refuses options needs none: its grammar is enough.
import type { ToolModel } from '../wrapper/model.js'
import { awk, nawk } from './awk.js'
import { b64encode, base64 } from './base64.js'
import { cmp } from './cmp.js'
import { cut, paste } from './columns.js'
import { date } from './date.js'
import { dd } from './dd.js'
import { diff } from './diff.js'
import { modelDigest } from './digests.js'
import { du } from './du.js'
import { env } from './env.js'
import { expr } from './expr.js'
import { cp, ln, mkdir, mv, rm } from './files.js'
import { find } from './find.js'
import { egrep, fgrep, grep } from './grep.js'
import { head } from './head.js'
import { swVers, sysctl, uname } from './identity.js'
import { install } from './install.js'
import { ls } from './ls.js'
import { mktemp } from './mktemp.js'
import { od } from './od.js'
import { readlink, realpath } from './paths.js'
import { sed } from './sed.js'
import { seq } from './seq.js'
import { stat } from './stat.js'
import { tail } from './tail.js'
import { tar } from './tar.js'
import { touch } from './touch.js'
import { tr } from './tr.js'
import { uniq } from './uniq.js'
import { wc } from './wc.js'
import { xargs } from './xargs.js'
import { unzip, zcat, zipinfo } from './zip.js'

export const toolModels: Readonly<Record<string, ToolModel>> = {
  awk,
  nawk,
  b64encode,
  base64,
  cmp,
  cp,
  cut,
  date,
  dd,
  diff,
  du,
  egrep,
  env,
  expr,
  fgrep,
  find,
  grep,
  head,
  install,
  ln,
  ls,
  mkdir,
  mktemp,
  mv,
  od,
  paste,
  readlink,
  realpath,
  rm,
  sed,
  seq,
  stat,
  sysctl,
  tail,
  tar,
  touch,
  tr,
  uname,
  uniq,
  unzip,
  wc,
  xargs,
  zcat,
  zipinfo,
  sw_vers: swVers,
  ...Object.fromEntries(['md5', 'sha1', 'sha256', 'sha512'].map(name => [name, modelDigest(name)])),
  sort: { respell: { heapsort: [], mergesort: [], mmap: [], qsort: [], radixsort: [], y: [] } },
  cat: { respell: { l: [] } },
  comm: { respell: { i: [] } },
  // A mode such as -x is an operand.
  chmod: {
    respell: { h: [] },
    prepare: args =>
      args.flatMap((word, index) =>
        /^-[rwxXst]/.test(word) && args.slice(0, index).every(before => /^-[^-]/.test(before)) ? ['--', word] : [word],
      ),
  },
}
