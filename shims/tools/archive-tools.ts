// The tools that pack, patch and build.
import type { ToolModel } from '../wrapper/model.js'
import { gunzip, gzip, zcat } from './gzip/gzip.js'
import { gmake, make } from './make/make.js'
import { patch } from './patch.js'
import { tar } from './tar/tar.js'
import { unzip } from './unzip.js'
import { zipinfo } from './zipinfo.js'

export const archiveTools: Readonly<Record<string, ToolModel>> = {
  gmake,
  gunzip,
  gzcat: zcat,
  gzip,
  make,
  patch,
  tar,
  unzip,
  zcat,
  zipinfo,
}
