# shellcheck shell=sh
#
# Cases, and the end of a file. A case that passes starts no process.

test_count=0
test_failed_=0
test_in_case_=

# A test file that this one starts must not mark cases of its own.
test_quirk_log_=${test_prereq_log_:+${SHPORT_QUIRK_LOG-}}
test_auditing_=${test_quirk_log_:+${SHPORT_AUDIT-}}

# Usage: test_expect_success [PREREQS] TITLE BODY
# A BODY of "-" is read from standard input, as from a here-document.
test_expect_success () {
	test_start_case_ test_expect_success ${1+"$@"} || return 0
	if test_run_case_ ''
	then
		test_say_ "ok $test_count - $test_title_" >&5
	else
		test_report_failure_
		if test -n "$test_immediate_"
		then
			test_keep_scratch_=t
			test_done
		fi
	fi
}

# Usage: test_expect_failure [PREREQS] TITLE BODY
# Marks a known breakage. To check that a command fails, use test_must_fail.
test_expect_failure () {
	test_start_case_ test_expect_failure ${1+"$@"} || return 0
	if test_run_case_ 'known breakage'
	then
		test_say_ "ok $test_count - $test_title_ # TODO known breakage vanished" >&5
	else
		test_say_ "not ok $test_count - $test_title_ # TODO known breakage" >&5
	fi
}

# Usage: test_done
# Ends the file. Set $skip_all to a reason first, to skip it.
test_done () {
	test -z "$test_in_case_" || BUG "test_done is for use outside a case"
	test_stop_if_bailed_out_
	test_replace_ "${skip_all-}" "$LF" " "
	if test "$test_count" = 0
	then
		test_say_ "1..0${test_replaced_:+ # SKIP $test_replaced_}" >&5
	else
		test -z "$test_replaced_" || test_comment_ "SKIP $test_replaced_"
		test "$test_failed_" = 0 || test_comment_ "failed $test_failed_ among $test_count test(s)"
		test_say_ "1..$test_count" >&5
	fi
	test_exit_ok_=t
	test "$test_failed_" = 0 || exit 1
	exit 0
}

# Usage: test_debug COMMAND
# Runs the command only under --debug.
test_debug () {
	test -z "$test_debug_" || eval "$1"
}

# Usage: test_start_case_ CALLER [PREREQS] TITLE BODY
# Fails if the case is skipped.
test_start_case_ () {
	case $# in
	3) set -- "$1" '' "$2" "$3" ;;
	4) ;;
	*) BUG "$1 takes 2 or 3 arguments, not $(($# - 1))" ;;
	esac
	test -z "$test_in_case_" || BUG "$1 is for use outside a case"
	test_count=$((test_count + 1))
	test_title_=$3 test_body_=$4
	case $3 in
	*"$LF"* | *'#'*)
		test_replace_ "$3" "$LF" ' '
		test_replace_ "$test_replaced_" '#' '\#'
		test_title_=$test_replaced_
		;;
	esac
	if test - = "$4"
	then
		test_body_=
		while IFS= read -r test_line_ || test -n "$test_line_"
		do
			test_body_=$test_body_$test_line_$LF
		done
		test -n "$test_body_" || BUG "the body of '$3' is '-', but standard input is empty"
	fi

	if ! test_is_selected_ "$test_count" "$3"
	then
		test_reason_=--run
	elif test -z "$2" || test_have_prereq "$2"
	then
		return 0
	elif test "$missing_prereq" = "$test_asked_"
	then
		test_reason_="missing $missing_prereq"
	else
		test_reason_="missing $missing_prereq of $test_asked_"
	fi
	test_say_ "ok $test_count # skip $test_title_ ($test_reason_)" >&5
	return 1
}

# Usage: test_run_case_ KNOWN_BREAKAGE
test_run_case_ () {
	if test -n "$test_verbose_"
	then
		test_say_ "${LF}expecting ${1:-success} of $test_count '$test_title_': $test_body_" >&3
	elif test -s "$test_home_/output"
	then
		: >|"$test_home_/output"
	fi
	test_in_case_=t
	test_mark_case_ "$test_count"
	test -z "$test_chain_lint_" || test_check_chain_
	test_passed_=t
	test_eval_ "$test_body_" || test_passed_=
	# Under --immediate, a failure's files are left to look at.
	if test -n "$test_passed_$1" || test -z "$test_immediate_"
	then
		test_run_queue_ when-finished || test_passed_=
	fi
	test_in_case_=
	test_mark_case_ ''
	test_stop_if_bailed_out_
	test -n "$test_passed_"
}

# Lets shport tell in which case a simulated tool differed.
test_mark_case_ () {
	test -z "$test_quirk_log_" || test_say_ "case $1" >>"$test_quirk_log_"
}

# Usage: test_mark_for_audit_ ready|aside|back
# What is called before "ready", or from "aside" to "back", is the library's own work.
test_mark_for_audit_ () {
	test -z "$test_auditing_" || test_say_ "$1" >>"$test_quirk_log_"
}

# Usage: test_eval_ SCRIPT
test_eval_ () {
	if test -z "$test_trace_"
	then
		test_eval_inner_ "$1" </dev/null >&3 2>&4
		return
	fi
	test_eval_inner_ "set -x$LF$1" </dev/null >&3 2>&4
	{ test_status_=$?; set +x; } 2>/dev/null
	return "$test_status_"
}

# A "return" in the script leaves only this function.
test_eval_inner_ () {
	eval "$1"
}

# If the chain is whole, a failure put in front of it skips all of it.
test_check_chain_ () {
	test_status_=0
	(eval "(exit 117) && $test_body_") </dev/null >/dev/null 2>&1 || test_status_=$?
	test "$test_status_" = 117 || BUG "broken &&-chain in '$test_title_'"
}

test_stop_if_bailed_out_ () {
	if test -e "$test_home_/bailed-out"
	then
		test_exit_ok_=t
		exit 1
	fi
}

test_report_failure_ () {
	test_failed_=$((test_failed_ + 1))
	test_say_ "not ok $test_count - $test_title_" >&5
	test_body_=${test_body_#"$LF"}
	test_comment_ "${test_body_%"$LF"}"
	test -s "$test_home_/output" || return 0
	test_mark_for_audit_ aside
	{
		SHPORT_QUIRK_LOG='' PATH=$test_first_path_ tail -n 100 "$test_home_/output" 2>/dev/null ||
		PATH=$test_first_path_ cat "$test_home_/output"
	} |
	while IFS= read -r test_line_ || test -n "$test_line_"
	do
		test_say_ "# $test_line_"
	done >&5
	test_mark_for_audit_ back
}
