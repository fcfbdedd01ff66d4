// What a prerequisite looks like. The test library accepts the same forms.
import validRange from 'semver/ranges/valid.js'

const plainName = /^[\w.+-]+$/
const versionRange = /^([\w.+-]+)((?:(?:[<>]=?|=)\d+(?:\.\d+){0,2})+)$/

/** A name, or a version range such as git>=2.48. */
export function isPrereqName(text: string): boolean {
  return isPlainName(text) || readRange(text) !== undefined
}

export function isPlainName(text: string): boolean {
  return plainName.test(text)
}

/** The "git" of "git>=2.48". */
export function readProgramOfRange(text: string): string | undefined {
  return versionRange.exec(text)?.[1]
}

/** A name or a range, or its negation. */
export function isPrereq(text: string): boolean {
  return isPrereqName(text.replace(/^!/, ''))
}

/** The comparators of "git>=2.31<2.50" as a semver range. */
export function readRange(text: string): string | undefined {
  const comparators = versionRange.exec(text)?.[2]
  return comparators && (validRange(comparators.replace(/(?<=\d)(?=[<>=])/g, ' ')) ?? undefined)
}
