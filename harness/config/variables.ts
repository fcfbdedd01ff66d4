export type Variables = Record<string, string>

const reference = /\$(\$?)\{(\w+)\}/g

/** Replaces ${NAME} in each value with its value in `scope`, or with nothing. $${NAME} stays as ${NAME}. */
export function expandVariables(variables: Variables, scope: Readonly<Partial<Variables>>): Variables {
  const expand = (whole: string, escaped: string, name: string): string =>
    escaped ? whole.slice(1) : (scope[name] ?? '')
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, value.replace(reference, expand)]))
}
