export type Variables = Record<string, string>

/** Replaces ${NAME} in each value with its value in `scope`, or with nothing. $${NAME} stays as ${NAME}. */
export function expandVariables(variables: Variables, scope: Readonly<Partial<Variables>>): Variables {
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [
      name,
      value.replace(/\$(\$?)\{(\w+)\}/g, (whole, escaped: string, used: string) =>
        escaped ? whole.slice(1) : (scope[used] ?? ''),
      ),
    ]),
  )
}
