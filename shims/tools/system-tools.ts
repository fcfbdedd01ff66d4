// The tools that tell about the system, and start or watch processes.
import type { ToolModel } from '../wrapper/model.js'
import { date } from './date.js'
import { env } from './env.js'
import { id } from './id.js'
import { swVers } from './sw_vers.js'
import { sysctl } from './sysctl.js'
import { uname } from './uname.js'
import { xargs } from './xargs.js'

export const systemTools: Readonly<Record<string, ToolModel>> = {
  date,
  env,
  id,
  sw_vers: swVers,
  sysctl,
  uname,
  xargs,
}
