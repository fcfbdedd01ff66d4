// What the sh of OpenBSD, NetBSD and illumos has and lacks. OpenBSD's rows were checked against oksh 7.9 on Linux.
const raw = String.raw

/** Each of `features` is a script and its output. Each of `refused` fails there. */
export default {
  openbsd: {
    player: 'lksh',
    features: [
      ['echo "${KSH_VERSION-none} ${PIPESTATUS[0]-none} $SH_VERSION"', 'none none @(#)PD KSH v5.2.14 99/07/13.2\n'],
      ['echo $((2147483647 + 1)) $((010)) {a,b} {1..2}', '2147483648 8 a b {1..2}\n'],
      [raw`echo -n a; echo -e 'b\tc'; echo 'd\t\x41\0101\e\\x'; echo -eE '\t'`, 'ab\tc\nd\t\\x41A\\e\\x\n\\t\n'],
      [raw`echo $'a'; x=a; x+=b 2>/dev/null; echo $x`, '$a\na\n'],
      ['set -A a 1 2; a[2]=3; echo ${a[1]} ${#a[@]}', '2 3\n'],
      ['function f { local x=1; [[ a = a* ]] && print $x; }; f', '1\n'],
      ['exec 3>file; sh -c "echo a >&3"; cat file', 'a\n'],
      ['echo $(case a in (a) echo 1;; esac) `case a in a) echo 2;; esac`', '1 2\n'],
      ['source () { echo own; }; source x', 'own\n'],
      ['set -o pipefail; false | true || echo failed', 'failed\n'],
      [`ksh -c 'f () { local x=1; echo $x; }; f'`, '1\n'],
      ['set -e; f () { false; echo on; }; if ! eval f; then echo failed; fi; eval -- f', 'on\non\n'],
      [`echo 'eval "false; echo on"' >lib; name=./lib; set -e; . $name; PATH=$PWD:$PATH; . lib`, 'on\non\n'],
      [`eval 'set -e'; false; eval "echo $?"; set -- a; eval set -- '"$@"' b; echo $#`, '1\n2\n'],
      ['for i in 1 2; do eval break 2>/dev/null; echo $i; done', '1\n2\n'],
      ['set -e; eval "false; cat" <<E | cat\na\nE\necho `eval "false; echo b"`', 'a\nb\n'],
    ],
    refused: [
      'set -e; eval false; :',
      `set -e; eval 'set +e'; false; :`,
      `set -e; f () { eval 'return 0'; }; eval f; false; :`,
      'set -e; IFS=e; for i in 1; do eval continue; done; false; :',
      'cat <<<a',
      'x=abc; echo ${x/a/b}',
      'x=abc; echo ${x:1}',
      'a=(1 2)',
      '((1))',
      'echo : >file; source ./file',
      'case a in a) : ;& b) : ;; esac',
      'x=$(case a in a) echo 1;; esac)',
      'echo a | read -n 1 x',
      'exec -a x true',
      'test -v PATH',
    ],
  },
  netbsd: {
    player: 'bash',
    features: [
      ['test -n "$RANDOM" && test -n "$NETBSD_SHELL" && echo "${BASH_VERSION-none}"', 'none\n'],
      ['i=1; : $((i++, i++)); echo $i', '3\n'],
      ['exec 10>file; echo a >&10; cat file', 'a\n'],
      ['echo a:b | { read -d : x; echo "$x"; }', 'a\n'],
      [raw`set -o posix -o pipefail; [ a == a ] && printf %s $'a\tb'; echo -ne c`, 'a\tb-ne c\n'],
    ],
    refused: ['[[ a ]]', 'a=(1 2)', 'x=abc; echo ${x/a/b}', 'echo : >file; source ./file', 'echo : >file; . file'],
  },
  illumos: {
    player: 'ksh93',
    features: [
      [raw`echo -n a; echo 'b\tc\c'`, '-n a\nb\tc'],
      ['x=abc; [[ $x = a* ]] && echo {a,b} ${x/a/b} $((010))', 'a b bbc 8\n'],
    ],
    refused: ['f () { local x=1; }; f', 'declare x', 'pushd /'],
  },
}
