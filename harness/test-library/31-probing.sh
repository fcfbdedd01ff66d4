# shellcheck shell=sh
#
# Runs a probe once: once in this file, and under shport once on each platform.

# Usage: test_find_out_ KEY SHAREABLE FUNCTION ARGUMENT
# Sets $test_answer_ to the word that the function prints, and remembers it.
test_find_out_ () {
	test_mark_for_audit_ aside
	# A file that has changed PATH may see other tools than the platform's.
	if test -n "$2" && test -d "${SHPORT_PREREQ_CACHE-}" && test "$PATH" = "${SHPORT_PREREQ_PATH-}"
	then
		test_share_ "$SHPORT_PREREQ_CACHE/$1" "$1" "$3" "$4"
	else
		test_ask_ "$1" "$3" "$4"
	fi
	test_mark_for_audit_ back
	test_answers_=" $1=$test_answer_$test_answers_"
}

# Usage: test_share_ FILE KEY FUNCTION ARGUMENT
# Whoever makes the lock probes. The others wait for as long as that one lives.
test_share_ () {
	while ! test -s "$1"
	do
		if test_claim_ "$1.lock"
		then
			test_ask_ "$2" "$3" "$4"
			test_say_ "$test_answer_" >|"$1"
			return
		fi
		if ! test_await_owner_ "$1.lock" 2>/dev/null && ! test -s "$1"
		then
			test_ask_ "$2" "$3" "$4"
			return
		fi
	done
	read -r test_answer_ <"$1"
}

# Waits a moment, and fails if there is nobody to wait for. POSIX's sleep has no fractions.
test_await_owner_ () {
	{ sleep 0.05 || sleep 1; } &&
	read -r test_owner_ <"$1" &&
	test "$test_owner_" != $$ &&
	kill -0 "$test_owner_"
}

test_claim_ () {
	(set -C && test_say_ $$ >"$1") 2>/dev/null
}

# Usage: test_ask_ KEY FUNCTION ARGUMENT
test_ask_ () {
	test_say_ "probing $1" >&3
	test_answer_=$(test_ask_in_subshell_ "$@" </dev/null 2>&4) || error "could not probe $1"
}

test_ask_in_subshell_ () {
	set +x
	# What the probe asks in turn is no part of the file's own record.
	test_prereq_log_='' SHPORT_QUIRK_LOG=''
	test_folder_=$test_home_/probe.$1
	while test -e "$test_folder_"
	do
		test_folder_=$test_folder_+
	done
	PATH=$test_first_path_ mkdir "$test_folder_" && cd "$test_folder_" && "$2" "$3"
}
