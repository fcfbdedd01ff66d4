#!/bin/sh

test_description='Differences between systems, each handled or skipped

The first case of a group uses the portable form, and runs everywhere. The
others use a form that only some systems have, under a prerequisite.'

# shellcheck source=/dev/null
. "${SHPORT_LIB:-$(dirname "$0")/../dist/shport-lib.sh}"

test_lazy_prereq SED_EMPTY_SUFFIX 'echo a >a && sed -i "" s/a/b/ a && test "$(cat a)" = b'
test_lazy_prereq SED_GNU_OPERATORS 'test "$(echo aa | sed "s/a\\+/b/")" = b'
test_lazy_prereq SED_KEEPS_NO_NEWLINE 'test "$(printf a | sed s/a/b/; echo .)" = b.'
test_lazy_prereq STAT_F 'echo a >a && test "$(stat -f %z a)" = 2'
test_lazy_prereq TAIL_R 'test "$(test_seq 2 | tail -r)" = "2${LF}1"'
test_lazy_prereq TAC 'command -v tac'
test_lazy_prereq TIMEOUT 'command -v timeout'
test_lazy_prereq BIN_BASH 'test -x /bin/bash'
# POSIX asks for this, but uutils 0.0.17 fails at it.
test_lazy_prereq CP_DOT 'mkdir a b && : >a/file && cp -R a/. b && test -f b/file'
test_lazy_prereq VERSION_SAYS_GNU 'ls --version | grep GNU'
test_lazy_prereq RENAMED_TOOL 'ln -s "$(command -v basename)" other && test "$(./other a/b)" = b'

# Usage: holds FILE LINE...
holds () {
	file=$1 &&
	shift &&
	test_write_lines "$@" >expect &&
	test_cmp expect "$file"
}

test_expect_success 'edit a file through a copy' '
	echo red >colour &&
	sed s/red/green/ colour >colour.new &&
	mv colour.new colour &&
	holds colour green
'

test_expect_success SED_IN_PLACE "edit it in place, in GNU's way" '
	sed -i s/green/blue/ colour &&
	holds colour blue
'

test_expect_success SED_EMPTY_SUFFIX "edit it in place, in BSD's way" '
	sed -i "" s/green/blue/ colour &&
	holds colour blue
'

test_expect_success 'match one or more digits' '
	echo id42 | sed "s/[0-9][0-9]*/N/" >actual &&
	holds actual idN
'

test_expect_success SED_GNU_OPERATORS 'match them with \+' '
	echo id42 | sed "s/[0-9]\\+/N/" >actual &&
	holds actual idN
'

test_expect_success 'append a line, with the text on a whole line of its own' - <<\EOT
	echo first | sed '$a\
second
' >actual &&
	holds actual first second
EOT

test_expect_success 'change a line that has no newline' '
	test "$(printf cat | tr c b; echo .)" = bat.
'

test_expect_success SED_KEEPS_NO_NEWLINE 'change it with sed' '
	test "$(printf cat | sed s/c/b/; echo .)" = bat.
'

test_expect_success 'count as a number, since wc and uniq pad' '
	test_write_lines a a b >letters &&
	test $(wc -l <letters) -eq 3 &&
	uniq -c letters >counts &&
	read -r count letter <counts &&
	test "$count $letter" = "2 a"
'

test_expect_success "get a file's size from wc" '
	test $(wc -c <letters) -eq 6
'

test_expect_success STAT_C "get it from GNU's stat" '
	test "$(stat -c %s letters)" = 6
'

test_expect_success STAT_F "get it from BSD's stat" '
	test "$(stat -f %z letters)" = 6
'

test_expect_success 'reverse lines with sed' - <<\EOT
	sed -n -e '1!G' -e h -e '$p' letters >actual &&
	holds actual b a a
EOT

test_expect_success TAC 'reverse them with tac' '
	tac letters >actual &&
	holds actual b a a
'

test_expect_success TAIL_R 'reverse them with tail -r' '
	tail -r letters >actual &&
	holds actual b a a
'

test_expect_success CP_DOT "copy a folder's contents with /. and not with /" '
	mkdir from to &&
	: >from/file &&
	cp -R from/. to &&
	test_path_is_file to/file
'

test_expect_success 'run nothing for no input, with find and not with xargs' '
	find . -name nothing -exec echo {} + >actual &&
	test_must_be_empty actual
'

test_expect_success 'print with no newline, by printf and not by echo -n' '
	test "$(printf %s word; echo .)" = word.
'

test_expect_success TIMEOUT 'limit a command with timeout' '
	timeout 5 true &&
	! timeout 1 sleep 30
'

test_expect_success 'ask whether a tool has an option by trying it' '
	if ls --color=never . >/dev/null 2>&1
	then
		ls --color=never letters
	else
		ls letters
	fi >actual &&
	holds actual letters
'

test_expect_success VERSION_SAYS_GNU 'ask by looking for GNU in its version' '
	ls --color=never letters >actual &&
	holds actual letters
'

test_expect_success 'give a tool another name with a script' '
	echo "exec basename \"\$@\"" | write_script last-part &&
	test "$(./last-part a/b)" = b
'

test_expect_success RENAMED_TOOL 'give it one with a link, which BusyBox and uutils refuse' '
	ln -s "$(command -v basename)" linked &&
	test "$(./linked a/b)" = b
'

test_expect_success BASH 'find bash through env' '
	echo "echo \${BASH_VERSION:+found}" | write_script script "/usr/bin/env bash" &&
	test "$(./script)" = found
'

test_expect_success BIN_BASH 'find it in /bin' '
	echo "echo \${BASH_VERSION:+found}" | write_script script /bin/bash &&
	test "$(./script)" = found
'

test_done
