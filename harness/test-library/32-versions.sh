# shellcheck shell=sh
#
# Version ranges as prerequisites: 'git>=2.48', 'git>=2.31<2.50', 'git=2.39'.
# As in semver, "2.48" stands for all of 2.48.x, so '>2.48' starts at 2.49.

test_in_range_ () {
	test_tool_=${1%%[\<\>=]*}
	test_bounds_=${1#"$test_tool_"}
	test_check_name_ "$test_tool_"
	if ! test_recall_ "@$test_tool_"
	then
		test_find_out_ "@$test_tool_" shareable test_print_version_ "$test_tool_"
	fi
	test_version_=${test_answer_#none}
	test_within_=$test_version_

	while test -n "$test_bounds_"
	do
		test_operator_=${test_bounds_%%[0-9]*}
		test_bounds_=${test_bounds_#"$test_operator_"}
		test_bound_=${test_bounds_%%[!0-9.]*}
		test_bounds_=${test_bounds_#"$test_bound_"}
		case $test_operator_ in
		'<' | '<=' | '=' | '>=' | '>') ;;
		*) test_bound_= ;;
		esac
		case $test_bound_ in
		'' | *. | *..*) BUG "'$1' is not a version range such as 'git>=2.48'" ;;
		esac
		test_compare_versions_ "$test_version_" "$test_bound_"
		case $test_operator_ in
		*"$test_order_"*) ;;
		*) test_within_= ;;
		esac
	done
	test -n "$test_within_"
}

# Usage: test_compare_versions_ VERSION BOUND
# Sets $test_order_ to <, = or >, by as many parts as the bound has.
test_compare_versions_ () {
	test_order_='='
	set -- "$1." "$2."
	while test -n "$2" && test "$test_order_" = '='
	do
		test_part_=${1%%.*}
		if test "${test_part_:-0}" -lt "${2%%.*}"
		then
			test_order_='<'
		elif test "${test_part_:-0}" -gt "${2%%.*}"
		then
			test_order_='>'
		fi
		set -- "${1#*.}" "${2#*.}"
	done
}

# Prints the first dotted number that a tool reports, else the first number,
# else "none". "2.50.0.windows.1" and "2.39.5 (Apple Git-154)" both have three parts.
test_print_version_ () {
	test_text_=
	if command -v "$1" >/dev/null
	then
		test_text_=$("$1" --version 2>&1) ||
		test_text_=$("$1" version 2>&1) ||
		test_text_=$("$1" -V 2>&1) ||
		test_text_=
	fi
	# A digit in the tool's own name is not its version.
	test_text_=${test_text_#"$1"}
	case $test_text_ in
	*[0-9].[0-9]*)
		test_before_=${test_text_%%[0-9].[0-9]*}
		test_text_=${test_before_##*[!0-9]}${test_text_#"$test_before_"}
		;;
	*)
		test_text_=${test_text_#"${test_text_%%[0-9]*}"}
		;;
	esac
	test_text_=${test_text_%%[!0-9.]*}
	test_text_=${test_text_%.}
	test_say_ "${test_text_:-none}"
}
