// Makes whole programs from a seed: rules, ranges, functions, arrays, getline and redirection.
import { createRandom, times } from '../support/random.js'

export const input =
  'ab 10 9 abc\n 1e1  -3.5 +4 \n\n0 0.0 x1\nb:a:c ba 007 aab\n\n\n.5 2x 123456\ncab\t7\tB \xe9\xff\n3 b a,b,,c 12\nlast'
export const files = { other: '1 one\n2 two b\n\n10 a:b\n' }

export function generatePrograms(seed, count) {
  const { below, pick } = createRandom(seed)

  const regex = () =>
    `/${pick('', '', '^')}${times(1 + below(2), () => pick('a', 'b', '[0-9]', '[^a ]', '.', '(a|ab)', '(b|ba|c)', '\\.', '[[:digit:]]') + pick('', '', '*', '+', '?')).join('')}${pick('', '', '$')}/`
  const array = () => pick('a', 'b')
  const place = () =>
    pick('u', 'v', 'w', 'u', '$1', '$2', '$5', '$0', `${array()}[${pick(1, 2, '"x"', 'NR', '$1', 'NF, 1')}]`)
  const operand = () =>
    pick(
      place(),
      place(),
      '$NF',
      'NF',
      'NR',
      'FNR',
      'unset',
      'RSTART',
      0,
      1,
      2,
      2.5,
      17,
      '1e3',
      '""',
      '"a"',
      '"10"',
      '" 1 "',
      '"3x"',
      '"a b:c"',
    )

  // Expressions change nothing, since awks differ in the order in which they work out operands.
  function expression(depth = 2) {
    if (depth === 0) return operand()
    const inner = () => expression(below(depth))
    return pick(
      () => `(${inner()} ${pick('+', '-', '*', '<', '<=', '==', '!=', '>', '>=', '&&', '||', '')} ${inner()})`,
      () =>
        `(${operand()} ${pick('+', '-', '*', '', '&&')} ${pick('', '-', '!')}${operand()} ${pick('+', '-', '*', '', '||', '<')} ${operand()})`,
      () => `(${inner()} ${pick('/ 4', '% 3', '% 2.5', '^ 2')})`,
      () => `(${pick('!', '-', '+')}${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `(${inner()} ${pick('~', '!~')} ${pick(regex(), '"a|1"', '"^[0-9]+$"')})`,
      () => `${pick('int', 'length', 'toupper', 'tolower', 'twice')}(${inner()})`,
      () => `substr(${inner()}, ${pick(1, 2, 3, 'NF + 1')}${pick('', ', 0', ', 2', ', NR')})`,
      () => `index(${inner()}, ${pick('"a"', '"1"', '"ab"')})`,
      () => `sprintf("${pick('%d', '%5s', '%-4.2s|', '%.2f', '%03d', '%e', '%g', '%i%%')}", ${inner()})`,
      () => `(${pick(inner(), '(NF, 1)')} in ${array()})`,
      () => `${pick('count', 'length')}(${array()})`,
      () => `factorial(${below(8)})`,
    )()
  }

  const getline = () =>
    `r = (${pick(`getline ${pick('', place())}`, `getline ${pick('', place())} < "${pick('other', 'other', 'missing')}"`)})`

  const simple = () =>
    pick(
      () => `print ${times(below(4), () => expression()).join(', ')}`,
      () => `printf "%s|%5s|%d\\n", ${times(3, () => expression()).join(', ')}`,
      () => `${place()} ${pick('=', '=', '+=', '-=', '*=')} ${expression()}`,
      () => pick(`r = ${place()}++`, `r = --${place()}`, `NF = ${below(6)}`),
      () =>
        `r = ${pick('sub', 'gsub')}(${regex()}, ${pick('""', '"X"', '"[&]"', '"\\\\&"', '"1 2"')}${pick('', `, ${place()}`)})`,
      () => `r = split(${expression(1)}, ${array()}${pick('', ', ":"', ', " "', ', ","', ', "[ab]"', ', /[0-9]+/')})`,
      () => `print match(${expression(1)}, ${regex()}), RLENGTH`,
      () =>
        pick(
          `delete ${array()}[${operand()}]`,
          `delete ${array()}`,
          `store(${array()}, ${operand()}, ${expression(1)})`,
        ),
      () => `${getline()}; show()`,
      () =>
        pick(
          'close("other")',
          `print ${expression(1)} ${pick('>', '>>')} "out"`,
          'close("out"); while ((getline line < "out") > 0) print "out", line; close("out")',
        ),
      () =>
        pick(
          'FS = ":"',
          'FS = " "',
          'FS = "[ ,]+"',
          'FS = "\\t"',
          'OFS = "-"',
          'ORS = ";\\n"',
          'RS = ""',
          'RS = "b"',
          'SUBSEP = ":"',
          'CONVFMT = "%.2g"',
          'OFMT = "%.3f"',
        ),
      () => 'show()',
    )()

  const piped = () =>
    pick(
      () => `r = ("echo 1 b; echo 2" | getline ${pick('', place())}); show()${pick('', '; close("echo 1 b; echo 2")')}`,
      () =>
        `print ${expression(1)} | "sort >sorted"; print | "sort >sorted"; close("sort >sorted"); getline u < "sorted"; close("sorted")`,
    )()

  function statement(depth, jumps) {
    if (depth === 0 || below(3) > 0) return below(150) === 0 ? piped() : simple()
    const body = (more = []) => block(depth - 1, [...jumps, ...more])
    const i = `i${depth}`
    return pick(
      () => `if (${expression()}) ${body()}${pick('', ` else ${body()}`)}`,
      () => `for (${i} = 0; ${i} < 3; ${i}++) ${body(['break', 'continue'])}`,
      () => `${i} = 0; while (${i}++ < 2) ${body(['break', 'continue'])}`,
      () => `${i} = 0; do ${body(['break', 'continue'])} while (++${i} < 2)`,
      () => `if (${expression()}) ${pick(...jumps)}`,
    )()
  }

  const block = (depth, jumps) => `{\n${times(1 + below(3), () => statement(depth, jumps)).join('\n')}\n}`
  const pattern = () => pick(regex(), `!${regex()}`, expression(), `NR == ${1 + below(8)}`)
  const rule = () =>
    pick(
      pattern(),
      `${pick('', pattern(), `${pattern()}, ${pattern()}`)} ${block(2, ['next', 'next', 'next', 'nextfile', 'exit 3'])}`,
      block(2, ['next']),
    )

  return times(count, () =>
    [
      'function twice(x) { x = x x; return x }',
      'function factorial(n) { return n < 2 ? 1 : n * factorial(n - 1) }',
      'function count(table,  key, n) { for (key in table) n++; return n + 0 }',
      'function store(table, key, value) { table[key] = value }',
      'function show() { print r, NR, FNR, NF, $0, u, v, w }',
      `BEGIN { split("", a); split("", b); RSTART = 0; ${pick('', simple())} }`,
      ...times(1 + below(3), rule),
      `END { ${simple()}; show(); print count(a), count(b) }`,
    ].join('\n'),
  )
}
