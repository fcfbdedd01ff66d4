const raw = String.raw

export default {
  macos: [
    [raw`env printf '\x41\101'`, 'x41A', 'printf/program-has-fewer-escapes'],
    ['env printf %q a', false, 'printf/program-has-fewer-conversions'],
    ["env printf %d ''", false, 'printf/program-checks-arguments'],
    ['env printf a b', false, 'printf/program-checks-arguments'],
    [raw`env printf '%s=%03d\n' -a 1 b`, '-a=001\nb=000\n'],
    ["env printf '%2$s %1$s' a b", 'b a'],
    [raw`env printf '%4b|%b%s' 'a\n' 'b\c' c`, '  a\n|b'],
    ['env printf %d 1x 2>&1; echo $?', '1printf: 1x: not completely converted\n1\n'],
  ],
}
