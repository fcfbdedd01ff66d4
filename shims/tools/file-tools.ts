// The tools that make, move and describe files.
import type { ToolModel } from '../wrapper/model.js'
import { chflags } from './chflags.js'
import { chmod } from './chmod.js'
import { chgrp, chown } from './chown.js'
import { cp } from './cp/cp.js'
import { dd } from './dd/dd.js'
import { df } from './df/df.js'
import { du } from './du.js'
import { find } from './find/find.js'
import { install } from './install.js'
import { ln } from './ln.js'
import { ls } from './ls/ls.js'
import { mkdir } from './mkdir.js'
import { mkfifo } from './mkfifo.js'
import { mktemp } from './mktemp.js'
import { mv } from './mv.js'
import { readlink } from './readlink.js'
import { realpath } from './realpath.js'
import { rm } from './rm.js'
import { rmdir } from './rmdir.js'
import { stat } from './stat/stat.js'
import { touch } from './touch.js'
import { truncate } from './truncate.js'
import { xattr } from './xattr.js'

export const fileTools: Readonly<Record<string, ToolModel>> = {
  chflags,
  chgrp,
  chmod,
  chown,
  cp,
  dd,
  df,
  du,
  find,
  install,
  ln,
  ls,
  mkdir,
  mkfifo,
  mktemp,
  mv,
  readlink,
  realpath,
  rm,
  rmdir,
  stat,
  touch,
  truncate,
  xattr,
}
