// The tools that pack, patch and build.
import type { ToolModel } from '../wrapper/model.js'
import { tar } from './tar.js'
import { unzip } from './unzip.js'
import { zcat } from './zcat.js'
import { zipinfo } from './zipinfo.js'

export const archiveTools: Readonly<Record<string, ToolModel>> = {
  tar,
  unzip,
  zcat,
  zipinfo,
}
