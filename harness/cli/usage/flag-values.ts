// Readers for the values of flags.
import { InvalidArgumentError } from 'commander'

export function collect(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value]
}

/** Each value may also be a list, with commas. */
export function collectList(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), ...value.split(',').map(name => name.trim())]
}

export function parseJobs(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up')
  return Number(text)
}

export function parseSeconds(text: string): number {
  if (!/^(?:\d+\.?\d*|\.\d+)$/.test(text)) throw new InvalidArgumentError('Give a number of seconds, or 0 for no limit')
  return Number(text)
}

export function parseRetries(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number from 0 up')
  return Number(text)
}
