// Readers for flags that may be given more than once.

export function collect(value: string, earlier: string[] | undefined): string[] {
  return [...earlier ?? [], value]
}

/** Each value may also be a list, with commas. */
export function collectList(value: string, earlier: string[] | undefined): string[] {
  return [...earlier ?? [], ...value.split(',').map(name => name.trim())]
}
