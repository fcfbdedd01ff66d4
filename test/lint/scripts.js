// A name, a platform, a script, and the findings as "LINE RULE". Line 1 is the #! line, which is added if it is missing.
const inCase = (...lines) => `test_expect_success 'title' '\n${lines.join('\n')}\n'`

export const scripts = [
  // Where code hides.
  ['a body', 'macos', inCase('true &&', "sed '\\''2Q'\\'' f"), '4 sed/no-gnu-commands'],
  ['a body in double quotes', 'macos', 'test_expect_success "$t" "\necho \\\n$a &&\ntac\n"', '5 tac/absent'],
  ['a here-document that is a body', 'macos', "test_expect_success title - <<\\EOT\ntrue &&\ngrep -P 'a' f\nEOT", '4 grep/no-P'],
  ['a here-document that is data', 'macos', 'cat >f <<\\EOF\n#!/bin/sh\ntac $(tac)\nEOF'],
  ['a substitution in a here-document', 'macos', 'cat <<EOF\ntext\n$(tac f)\nEOF', '4 tac/absent'],
  ['nested backquotes', 'macos', 'true\necho `echo \\`nproc\\``', '3 nproc/absent'],
  ['write_script', 'dash', inCase('write_script s <<-\\EOF', '\t[[ a ]]', '\tEOF'), '4 sh/no-double-brackets'],
  ['sh -c under find and xargs', 'macos', "find . -exec sh -c 'tac \"$1\"' - {} \\;\nls | xargs -n 1 stat -c %s", '2 tac/absent', '3 stat/no-c'],
  ['a clean-up', 'macos', inCase('test_when_finished "rm d -r"'), '3 getopt/stops-at-operand'],
  ['bats', 'macos', '#!/usr/bin/env bats\n@test "a b" {\n  run tac f\n  [[ ${x,,} ]]\n}\n', '3 tac/absent', '4 bash/no-case-conversion'],
  ['a variable that is set once', 'macos', "script='s/a\\+/b/'\nsed \"$script\" f", '3 regex/no-gnu-operators'],
  ['bash has its own syntax', 'dash,posix', '#!/usr/bin/env bash\na=(1); [[ a ]]; echo -e x\n'],
  ["macOS's sh is bash", 'macos', '[[ a == a ]]; cat <(ls)', '2 sh/no-process-substitution'],
  ['releases differ', 'macos@12.3', 'readlink -f x\nrealpath x', '3 realpath/absent'],
  ['a polyfill supplies the tool', 'no-perl+polyfills', 'perl -e 1'],

  // What is left alone.
  ['a fallback', 'macos,posix', 'stat -c %s f 2>/dev/null || stat -f %z f\nx=$(nproc) || x=1'],
  ['giving up is no fallback', 'macos', 'tac f || exit 1\nnproc || { echo no; return 1; }', '2 tac/absent', '3 nproc/absent'],
  ['a probe', 'macos', 'if date -d @0 >/dev/null 2>&1\nthen date -d "$1"\nelse date -r "$1"\nfi'],
  ['a probe by $?', 'macos', 'date -d @0 >/dev/null 2>&1\nif test $? = 0; then date -d "$1"; fi'],
  ['a probe in a function', 'macos', 'works () { date -d @0 >/dev/null 2>&1; }\nif works; then date -d "$1"; fi'],
  ['a condition is not always a probe', 'macos', 'if [ "$(stat -c %s f)" -gt 1 ]; then :; else :; fi', '2 stat/no-c'],
  ['uname through a variable', 'macos', 'os=$(uname -s)\nif test "$os" != "$apple"; then tac; fi\ntac', '4 tac/absent'],
  ['OSTYPE', 'macos', '#!/bin/bash\n[[ $OSTYPE == darwin* ]] || sed -i s/a/b/ f\n'],
  ['a flag that a probe set', 'macos', 'if sed --version 2>/dev/null; then new=t; fi\nif test -n "$new"; then sed -i s/a/b/ f; fi'],
  ['an early exit covers its own tool', 'macos', 'command -v tac >/dev/null || exit 77\ntac\nnproc', '4 nproc/absent'],
  ['a prerequisite', 'no-perl', "test_expect_success PERL a 'perl -e 1'\ntest_expect_success b 'perl -e 1'", '3 perl/absent'],
  ['a whole-file skip', 'no-perl', 'if ! test_have_prereq PERL\nthen\nskip_all=no\ntest_done\nfi\nperl -e 1'],
  ['a function with only guarded calls', 'macos', 'f () { tac; }\ng () { f; }\ncase $(uname) in Linux) g ;; esac'],
  ['a function in place of the tool', 'posix', 'seq () { echo 1; }\nseq 1'],
  ['words that are not known', 'macos,posix', 'head -n "$n" f; head -$n f; touch -d "$t" f; rm $flags -f x; sed "${n}p" f; tr "$a" b; sed "1a\\\\${LF}x" f'],
  ['a variable that depends on something', 'macos', 'test -n "$a" && flag=-P\ngrep $flag x f'],
  ['the ways that BSD takes -i', 'macos', "sed -i '' s/a/b/ f; sed -i.bak s/a/b/ f; sed -i .orig -e s/a/b/ f"],
  ['two padded counts', 'macos', 'test "$(wc -l <a)" = "$(wc -l <b)"; test $(wc -l <a) = 1; test "$(wc -l <a)" -eq 1'],
  ['text that looks like a call', 'macos', "echo tac 'sed -i' # nproc\ngit grep -P x"],
  ['comments', 'macos', 'tac # shport-lint: ignore\n# shport-lint: ignore tac/absent because\ntac; nproc\ntac\n# shport-lint: ignore-file shuf/absent\n:\nshuf', '4 nproc/absent', '5 tac/absent'],

  // Found only by reading.
  ['test -a', 'posix', 'test -f a -a -f b\ntest "$x" = -a', '2 test/no-and-or'],
  ['an assignment before a function', 'freebsd', 'f () { :; }\nA=1 f\nA=1 ls\nA=1 test_must_fail ls', '3 sh/assignment-before-function', '5 sh/assignment-before-function'],
  ['broken chains', 'host', inCase('a', '(', 'b', 'c', ') &&', 'd'), '3 chain/missing-and', '5 chain/missing-and'],
  ['a prerequisite excuses no chain', 'host', "test_expect_success PERL title 'a; b'", '2 chain/missing-and'],
  ['whole chains', 'host', inCase('a &', 'b || return 1', '{ c; echo $? >status; } &&', 'if d; then cat log; false; fi &&', 'x=$(e; echo .)')],
  ['loops', 'host', inCase('for a in 1 2; do b; done &&', 'while c; do d || return 1; done'), '3 chain/loop-hides-failure'],
  ['no chain outside a body', 'host', 'a\nfor b in 1 2; do c; done'],
  ['a syntax error', 'macos', 'tac\necho "a\nnproc', '2 tac/absent', '3 lint/unparsed'],
  ['a syntax error in a body', 'host', inCase('true &&', 'echo "a'), '4 lint/unparsed'],
]
