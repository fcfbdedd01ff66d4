# shellcheck shell=sh
#
# The scratch folder and the clean environment that each file gets.

test_keep_scratch_=
test_first_path_=$PATH

# The library's own files lie beside the scratch folder, out of the cases' way.
test_make_scratch_ () {
	test -d "$test_root_" || mkdir -p -- "$test_root_" || :
	cd -P -- "$test_root_" || error "can't enter '$test_root_' to make a scratch folder"
	test_folder_=${PWD%/}/shport-test.$$
	while test -e "$test_folder_"
	do
		test_folder_=$test_folder_+
	done
	TRASH_DIRECTORY="$test_folder_/trash directory.${TEST_NAME}"
	mkdir -m 700 "$test_folder_" || error "can't make a scratch folder in '$test_root_'"
	test_home_=$test_folder_
	mkdir "$test_home_/nowhere" "$TRASH_DIRECTORY" || error "can't make '$TRASH_DIRECTORY'"
	cd "$TRASH_DIRECTORY" || error "can't enter '$TRASH_DIRECTORY'"
}

test_clean_environment_ () {
	# The user's own Git settings, or those of a hook that started us, would aim git at a real repository.
	export -p >"$test_home_/variables"
	while read -r test_line_
	do
		test_line_=${test_line_%%=*}
		case ${test_line_##* } in
		*[!A-Za-z0-9_]* | GIT_TEST_* | GIT_TRACE* | GIT_EXEC_PATH) ;;
		GIT_* | XDG_* | LC_*) unset "${test_line_##* }" ;;
		esac
	done <"$test_home_/variables"
	sane_unset LANGUAGE VISUAL EMAIL GREP_OPTIONS QUOTING_STYLE TIME_STYLE BLOCK_SIZE
	sane_unset UNZIP UNZIPOPT ZIPINFO ZIPINFOOPT ZIPOPT GZIP TAR_OPTIONS

	HOME=$TRASH_DIRECTORY LANG=C LC_ALL=C TZ=UTC TERM=dumb COLUMNS=80 PAGER=cat EDITOR=:
	export HOME LANG LC_ALL TZ TERM COLUMNS PAGER EDITOR
	GIT_CONFIG_NOSYSTEM=1 GIT_CEILING_DIRECTORIES=$test_home_
	GIT_AUTHOR_NAME='Test Author' GIT_AUTHOR_EMAIL=author@example.com
	GIT_COMMITTER_NAME='Test Committer' GIT_COMMITTER_EMAIL=committer@example.com
	export GIT_CONFIG_NOSYSTEM GIT_CEILING_DIRECTORIES
	export GIT_AUTHOR_NAME GIT_AUTHOR_EMAIL GIT_COMMITTER_NAME GIT_COMMITTER_EMAIL
	umask 022
}

# Usage: test_on_exit_ STATUS
test_on_exit_ () {
	{ set +ex; } 2>/dev/null
	trap - EXIT
	if test -z "$test_exit_ok_"
	then
		test -z "$test_in_case_" || test_report_failure_
		test_say_ "Bail out! the file ended with status $1, before test_done" >&5
		test "$1" != 0 || set -- 1
	fi
	# In a subshell, a command that calls "exit" can't change our status.
	(
		test -n "$test_keep_scratch_" || test_run_queue_ when-finished
		test_run_queue_ at-exit
	)
	test_mark_for_audit_ aside
	PATH=$test_first_path_
	if test -n "$test_keep_scratch_$test_debug_"
	then
		test_say_ "# the scratch folder is kept: $TRASH_DIRECTORY" >&2
	elif cd / && ! command rm -rf "$test_home_" 2>/dev/null
	then
		command chmod -R u+rwx "$test_home_" && command rm -rf "$test_home_"
	fi
	exit "$1"
}
