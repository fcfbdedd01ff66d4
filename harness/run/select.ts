// Chooses the files of one run: those that are asked for, or this shard's share of them.
import { resolve } from 'node:path'
import type { Shard } from '../../reports/model.js'
import { chooseShard, parseShard, sumTimes } from '../../reports/shards.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import { discoverFiles } from './discover.js'
import type { RunOptions } from './run.js'

export interface Selection {
  files: TestFile[]
  shard?: Shard
  /** By path, from the report that was given for them. */
  times?: Map<string, number>
}

export async function selectFiles(options: RunOptions, project: Project): Promise<Selection> {
  const { paths = [], cwd, serial, timeout } = options
  const wanted = options.shard === undefined ? undefined : parseShard(options.shard)
  const times = options.times === undefined ? undefined : sumTimes(await (await import('../reports/load.js')).readReport(resolve(project.from, options.times)))
  const files = await discoverFiles(paths, { cwd: cwd === undefined || cwd === 'file' ? cwd : resolve(project.from, cwd), serial, timeout }, project)
  if (!wanted) return { files, times }
  // This machine's own times would split the files differently from the next one's.
  const { shard, paths: chosen } = chooseShard(files.map(({ path }) => path), wanted, times ?? new Map())
  return { files: files.filter(({ path }) => chosen.has(path)), shard, times }
}
