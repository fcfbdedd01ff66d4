// BSD has one program for all digests. As md5 or sha256 it has BSD's options, and as md5sum most of GNU's.
import type { ToolModel } from '../../wrapper/model.js'
import { algorithms } from './algorithms.js'
import { digest } from './digest.js'
import { modelMd5 } from './md5.js'
import { modelMd5sum } from './md5sum.js'

export const digestTools: Readonly<Record<string, ToolModel>> = {
  digest,
  ...Object.fromEntries(
    algorithms.flatMap(algorithm => [
      [algorithm.tool, modelMd5(algorithm)],
      [`${algorithm.tool}sum`, modelMd5sum(algorithm)],
    ]),
  ),
}
