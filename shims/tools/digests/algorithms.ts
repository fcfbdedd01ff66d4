// The algorithms, and what the two faces of the program share.
import type { Digest } from '../../polyfills/bsd-text/digests.js'
import type { Quirk } from '../../quirk.js'
import { freebsdSource } from '../../systems/sources.js'
import type { Call, ToolModel } from '../../wrapper/model.js'

export interface Algorithm {
  tool: string
  /** As in "MD5 (file) = …". */
  label: string
  nodeName: string
  /** GNU and Apple have the same ones, and FreeBSD has more. */
  isCommon: boolean
}

export const algorithms: readonly Algorithm[] = [
  ...['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'].map(tool => ({
    tool,
    label: tool.toUpperCase(),
    nodeName: tool,
    isCommon: true,
  })),
  { tool: 'sha512t224', label: 'SHA512t224', nodeName: 'sha512-224', isCommon: false },
  { tool: 'sha512t256', label: 'SHA512t256', nodeName: 'sha512-256', isCommon: false },
  { tool: 'rmd160', label: 'RMD160', nodeName: 'ripemd160', isCommon: false },
]

export const gnuPrograms = algorithms.filter(({ isCommon }) => isCommon).map(({ tool }) => `${tool}sum`)

export function findAlgorithm(name: string): Algorithm | undefined {
  return algorithms.find(({ tool }) => tool === name.toLowerCase())
}

export const namesQuirk: Quirk = {
  id: 'md5/escapes-names',
  on: { freebsd: '*' },
  source: freebsdSource('md5'),
  explanation: "{system}'s md5 and its kin escape each character of a name that is special to a shell, or not ASCII.",
  portable: 'Redirect its standard input, and print the name yourself.',
}

export function chooseProgram({ tool, isCommon }: Algorithm): Pick<ToolModel, 'program' | 'worksAlone'> {
  return isCommon ? { program: `${tool}sum` } : { worksAlone: true }
}

export function describeDigest({ label, nodeName }: Algorithm, call: Call): Digest {
  return { algorithm: nodeName, label, escapesNames: call.holds(namesQuirk.id), lineEnd: call.has('z') ? '\0' : '\n' }
}
