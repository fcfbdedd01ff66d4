# shellcheck shell=sh
# shellcheck disable=SC2317,SC2154,SC2034 # shunit2 calls these functions, and owns their variables
#
# Loaded ahead of a shunit2 test, with no edit to it. shunit2 prints no result
# for a test, so this records its counters as each one starts, and at the end.

shport_counts_=$SHPORT_CAPTURE
unset SHPORT_HOOK SHPORT_CAPTURE

# shunit2 calls this name once, when it has defined its functions and set its traps.
noexec () {
	unset -f noexec

	# It calls this before each test.
	endSkipping () {
		shport_count_ "${_shunit_test_-}"
		__shunit_skip=$SHUNIT_FALSE
	}

	startSkipping () {
		shport_record_ "reason $((__shunit_testsPassed + __shunit_testsFailed)) $*"
		case $#:$SHUNIT_VERSION in
		0:* | *:2.1.[0-8]*) ;;
		*) _shunit_warn "[skipping] $*" ;;
		esac
		__shunit_skip=$SHUNIT_TRUE
	}

	# zsh would run a trap that is set here as soon as this function returns.
	test -n "${ZSH_VERSION-}" || trap 'shport_count_ ""; _shunit_cleanup EXIT' 0
	noexec
}

# Usage: shport_count_ TEST
shport_count_ () {
	shport_done_=$((__shunit_testsPassed + __shunit_testsFailed))
	shport_record_ "counts $shport_done_ $__shunit_testsFailed $__shunit_assertsSkipped $((! __shunit_skip)) $1"
	case ${SHPORT_QUIRK_LOG-} in
	?*) { echo "case ${1:+$((shport_done_ + 1))}" >>"$SHPORT_QUIRK_LOG"; } 2>/dev/null || : ;;
	esac
}

shport_record_ () {
	{ command printf '%s\n' "$1" >>"$shport_counts_"; } 2>/dev/null || :
}
