# shellcheck shell=sh
#
# Commands to run later. They are queued in files, which a subshell can add to.

test_queued_here_=$LF

# Usage: test_when_finished COMMAND
# Runs the command when this case ends, the last one first. If it fails, so does
# the case. One from a subshell runs in the folder that the subshell was in.
test_when_finished () {
	test $# -gt 0 || BUG "test_when_finished takes a command"
	test -n "$test_in_case_" || BUG "test_when_finished is for use inside a case; try test_atexit"
	test_enqueue_ when-finished "$@"
}

# Usage: test_atexit COMMAND
# Runs the command when the file ends, however it ends. Its status is ignored.
test_atexit () {
	test $# -gt 0 || BUG "test_atexit takes a command"
	test_enqueue_ at-exit "$@"
}

# Usage: test_enqueue_ QUEUE WORD...
test_enqueue_ () {
	test_queue_=$test_home_/$1
	shift
	test_replace_ "$*" "$SQ" "$SQ\\$SQ$SQ"
	test_entry_=$SQ$test_replaced_$SQ
	test_replace_ "$PWD" "$SQ" "$SQ\\$SQ$SQ"
	test_entry_="$test_entry_ $SQ$test_replaced_$SQ"
	test_say_ "test_load_entry_ $test_entry_" >>"$test_queue_"
	# A subshell's copy of this variable is lost, which is how we tell.
	test_queued_here_=$test_queued_here_$PWD:$*$LF
}

# Usage: test_load_entry_ COMMAND FOLDER
test_load_entry_ () {
	test_loaded_=$((test_loaded_ + 1))
	eval "test_command_$test_loaded_=\$1 test_folder_$test_loaded_=\$2"
}

# Usage: test_run_queue_ QUEUE
# Runs every command, those that the commands add too, and fails if any did.
test_run_queue_ () {
	test_queue_status_=0
	while test -s "$test_home_/$1"
	do
		test_loaded_=0
		# shellcheck source=/dev/null
		. "$test_home_/$1"
		: >|"$test_home_/$1"
		while test "$test_loaded_" -gt 0
		do
			eval "test_run_entry_ \"\$test_command_$test_loaded_\" \"\$test_folder_$test_loaded_\"" ||
			test_queue_status_=1
			test_loaded_=$((test_loaded_ - 1))
		done
	done
	return "$test_queue_status_"
}

# Usage: test_run_entry_ COMMAND FOLDER
test_run_entry_ () {
	case $test_queued_here_ in
	*"$LF$2:$1$LF"*)
		test_eval_ "$1"
		;;
	*)
		# If its folder has gone, a relative path must not reach another folder's files.
		(cd "$2" 2>/dev/null || cd "$test_home_/nowhere" || exit; test_eval_ "$1")
		;;
	esac || test_complain_ "this clean-up failed: $1"
}
