# shellcheck shell=sh
#
# Assertions on files. One that fails prints its evidence.

# Usage: test_cmp EXPECTED ACTUAL
# Either may be "-", for standard input. $TEST_CMP names another comparer.
test_cmp () {
	test $# = 2 || BUG "test_cmp takes two files"
	if test -n "${TEST_CMP-}"
	then
		eval "$TEST_CMP \"\$@\""
	elif command -v diff >/dev/null 2>&1
	then
		diff -u -- "$1" "$2"
	else
		cmp -- "$1" "$2"
	fi
}

# Usage: test_cmp_bin EXPECTED ACTUAL
test_cmp_bin () {
	test $# = 2 || BUG "test_cmp_bin takes two files"
	cmp -- "$1" "$2"
}

# Usage: test_grep [!] [OPTION...] PATTERN FILE
# With "!", nothing may match. A missing file or a bad pattern fails either way.
test_grep () {
	test_wanted_=0
	if test "${1-}" = '!'
	then
		test_wanted_=1
		shift
	fi
	test $# -ge 2 || BUG "test_grep takes a pattern and a file"
	for test_path_
	do :
	done
	test -f "$test_path_" || test_complain_ "test_grep: '$test_path_' is not a file" || return
	test_status_=0
	grep "$@" || test_status_=$?
	case $test_wanted_:$test_status_ in
	0:0 | 1:1) return 0 ;;
	0:1) test_show_file_ "test_grep: no match for: $*" "$test_path_" ;;
	1:0) test_show_file_ "test_grep: an unwanted match for: $*" "$test_path_" ;;
	*) test_complain_ "test_grep: grep failed with status $test_status_: $*" ;;
	esac
}

# Usage: test_line_count OPERATOR NUMBER FILE
# The operator is one of test's: =, !=, -eq, -ne, -lt, -le, -gt or -ge.
test_line_count () {
	test $# = 3 || BUG "test_line_count takes an operator, a number and a file"
	case $1 in
	= | != | -eq | -ne | -lt | -le | -gt | -ge) ;;
	*) BUG "test_line_count does not know the operator '$1'" ;;
	esac
	# Some systems' wc pads its count with blanks.
	test_check_number_ test_line_count "${2##* }"
	test_path_is_file "$3" && test_lines_=$(wc -l <"$3") || return 1
	test "${test_lines_##* }" "$1" "${2##* }" ||
	test_show_file_ "test_line_count: wanted $1 $2 lines but got ${test_lines_##* }" "$3"
}

# Usage: test_must_be_empty FILE
test_must_be_empty () {
	test_path_is_file ${1+"$@"} || return
	! test -s "$1" || test_show_file_ "test_must_be_empty: the file is not empty" "$1"
}

# Usage: test_file_not_empty FILE
test_file_not_empty () {
	test_path_is_file ${1+"$@"} || return
	test -s "$1" || test_complain_ "'$1' is empty"
}

# Usage: test_dir_is_empty FOLDER
test_dir_is_empty () {
	test_path_is_dir ${1+"$@"} && test_entries_=$(ls -A -- "$1") || return 1
	test -z "$test_entries_" || test_complain_ "'$1' is not empty; it holds:$LF$test_entries_"
}

# Usage, for all of these: test_path_is_... PATH
test_path_exists () { test_check_path_ -e 'anything' ${1+"$@"}; }
test_path_is_file () { test_check_path_ -f 'a file' ${1+"$@"}; }
test_path_is_dir () { test_check_path_ -d 'a folder' ${1+"$@"}; }
test_path_is_symlink () { test_check_path_ -h 'a symlink' ${1+"$@"}; }
test_path_is_executable () { test_check_path_ -x 'an executable' ${1+"$@"}; }

test_path_is_file_not_symlink () {
	test_path_is_file ${1+"$@"} && { ! test -h "$1" || test_show_path_ 'no symlink' "$1"; }
}

test_path_is_dir_not_symlink () {
	test_path_is_dir ${1+"$@"} && { ! test -h "$1" || test_show_path_ 'no symlink' "$1"; }
}

# A symlink to nothing is not missing.
test_path_is_missing () {
	test $# = 1 || BUG "test_path_is_missing takes one path"
	if test -e "$1" || test -h "$1"
	then
		test_show_path_ nothing "$1"
	fi
}

# Usage: test_check_path_ OPERATOR WANTED PATH
test_check_path_ () {
	test $# = 3 || BUG "a check for $2 takes one path, not $(($# - 2))"
	test "$1" "$3" || test_show_path_ "$2" "$3"
}

# Usage: test_show_path_ WANTED PATH
test_show_path_ () {
	test_complain_ "wanted $1 at '$2', but found: $(ls -ld -- "$2" 2>/dev/null || echo nothing)"
}

# Usage: test_show_file_ MESSAGE FILE
test_show_file_ () {
	test_say_ "$1$LF'$2' holds:" >&4
	cat <"$2" >&4
	return 1
}
