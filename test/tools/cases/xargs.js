const raw = String.raw

export default {
  macos: [
    ['echo a | xargs false; echo $?', '1\n', 'xargs/fails-with-1'],
    ['echo a | xargs -I@ nothing @ 2>/dev/null; echo $?', '127\n'],
    ["echo 'a b' | xargs -t -I@ true '<@>' 2>&1", 'true <a b>\n'],
    ['echo a b | xargs -I@ -n3 echo @; echo a b c | xargs -L1 -n2 echo', 'a\nb\na b\nc\n'],
    [raw`printf 'a \nb\n' | xargs -L1 echo`, 'a b\n'],
    ['seq 5001 | xargs echo | sed 1d', '5001\n'],
    ['echo a | xargs -x echo', false, 'xargs/x-needs-n'],
    [raw`printf '\0a\0\0\n\0b' | xargs -0 printf '<%s>'`, '<a><\n><b>', 'xargs/drops-empty-items'],
    [raw`printf '\0' | xargs -0 echo ran; printf 'a\0\0' | xargs -0 -r -n1 echo x`, 'x a\n'],
    [raw`printf 'a\0\0' | xargs -0 -I@ echo '<@>'`, '<a>\n<>\n'],
    [raw`mkfifo p; { printf 'a\0'; cat p >got; } | xargs -0 -n1 sh -c 'echo "$0" >p'; cat got`, 'a\n'],
    ['xargs echo ran', '', 'xargs/empty-input-runs-nothing'],
  ],
  freebsd: [[raw`printf 'a \nb\n' | xargs -L1 echo`, 'a\nb\n']],
  solaris: [['echo a _ b | xargs echo', 'a\n', 'xargs/underscore-ends-input']],
  openbsd: [
    [': | xargs echo a', 'a\n'],
    [': | xargs -r echo a', ''],
    [': | xargs -I{} echo {}', '{}\n'],
    ['echo a | xargs false; echo $?', '123\n'],
    ['echo a | xargs -d , echo', false, 'xargs/no-d'],
    ["echo 'a  b' | xargs -I{} echo {}", 'a b\n', 'xargs/I-is-limited'],
  ],
  netbsd: [
    [': | xargs echo a', '', 'xargs/empty-input-runs-nothing'],
    ['echo a | xargs false; echo $?', '123\n'],
  ],
  illumos: [
    ['echo a | xargs -r echo', false, 'xargs/no-r'],
    [': | xargs echo a', '', 'xargs/empty-input-runs-nothing'],
    ['echo a _ b | xargs', 'a\n', 'xargs/underscore-ends-input'],
    [raw`printf 'a b\0' | xargs -0 -P2 echo 2>&1`, 'a b\n'],
  ],
}
