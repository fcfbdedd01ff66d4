# shellcheck shell=sh
#
# The options of a test file.

test_usage_="usage: ${test_file_##*/} [OPTION...]
  -v, --verbose     show each case and its output
  -x                trace the cases' commands (implies -v)
  -i, --immediate   stop at the first failure, and keep the scratch folder
  -d, --debug       run test_debug's commands, and keep the scratch folder
  -l, --long-tests  set the prerequisite EXPENSIVE
  -r, --run=LIST    run only some cases, as in '1,3-5,setup' or '!slow'
  --chain-lint      refuse a case whose commands are not joined by &&
  --root=DIR        make the scratch folder in DIR"

test_verbose_='' test_trace_='' test_immediate_='' test_debug_=''
test_selection_='' test_chain_lint_='' test_root_=${TMPDIR:-/tmp}

test_read_options_ () {
	while test $# -gt 0
	do
		test_option_=$1
		shift
		case $test_option_ in
		-v | --verbose) test_verbose_=t ;;
		-x) test_verbose_=t test_trace_=t ;;
		-i | --immediate) test_immediate_=t ;;
		-d | --debug) test_debug_=t ;;
		-l | --long | --long-tests) TEST_LONG=t ;;
		--chain-lint) test_chain_lint_=t ;;
		--no-chain-lint) test_chain_lint_= ;;
		--root=*) test_root_=${test_option_#*=} ;;
		--run=*) test_selection_=${test_option_#*=} ;;
		-r | --run)
			test $# -gt 0 || test_refuse_ "$test_option_ needs a list of cases"
			test_selection_=$1
			shift
			;;
		-h | --help)
			test_say_ "${test_description-}$LF$LF$test_usage_"
			exit 0
			;;
		-[vxidl][!-]*)
			set -- "${test_option_%"${test_option_#??}"}" "-${test_option_#??}" ${1+"$@"}
			;;
		*) test_refuse_ "unknown option '$test_option_'" ;;
		esac
	done
}

test_refuse_ () {
	test_say_ "error: $1$LF$test_usage_" >&2
	exit 2
}

# Usage: test_is_selected_ NUMBER TITLE
# The last item that matches decides. A list that opens with "!" starts from all.
test_is_selected_ () {
	case $test_selection_ in
	'') return 0 ;;
	!*) test_selected_=t ;;
	*) test_selected_= ;;
	esac
	test_items_=$test_selection_,
	while test -n "$test_items_"
	do
		test_item_=${test_items_%%,*}
		test_items_=${test_items_#*,}
		if test_item_matches_ "${test_item_#!}" "$1" "$2"
		then
			case $test_item_ in
			!*) test_selected_= ;;
			*) test_selected_=t ;;
			esac
		fi
	done
	test -n "$test_selected_"
}

# Usage: test_item_matches_ ITEM NUMBER TITLE
test_item_matches_ () {
	case $1 in
	'') return 1 ;;
	*[!0-9-]* | *-*-*)
		# shellcheck disable=SC2254 # the item is a pattern
		case $3 in
		*$1*) return 0 ;;
		*) return 1 ;;
		esac
		;;
	esac
	set -- "${1%-*}" "${1#*-}" "$2"
	test "${1:-0}" -le "$3" && test "$3" -le "${2:-$3}"
}
