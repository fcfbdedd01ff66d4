# shellcheck shell=sh
#
# Loaded ahead of a library of Git's family, with no edit to the suite. It
# forces prerequisites, records their answers and keeps a failed case's output.
#
# Each such library defines its functions and then enters a scratch folder, so
# the first "cd" after that is the moment to wrap them.

cd () {
	if test -n "${ZSH_VERSION-}"
	then
		# shellcheck disable=SC3044 # zsh's "command" runs no builtins
		builtin cd "$@" || return
	else
		command cd "$@" || return
	fi
	if test -n "${satisfied_prereq-}"
	then
		unset -f cd
		shport_install_
	fi
}

shport_install_ () {
	# shellcheck source=/dev/null
	. "$SHPORT_ORIGINALS"
	shport_with_=$SHPORT_WITH
	shport_without_=$SHPORT_WITHOUT
	shport_log_=$SHPORT_PREREQ_LOG
	shport_capture_=$SHPORT_CAPTURE
	shport_auditing_=${SHPORT_AUDIT-}
	shport_omitted_=" ${SHPORT_OMIT-} "
	# A suite that tests its own library starts scripts that must run untouched.
	unset SHPORT_HOOK SHPORT_ORIGINALS SHPORT_CAPTURE SHPORT_PREREQ_LOG SHPORT_AUDIT SHPORT_OMIT
	: >>"$shport_log_"

	# shellcheck disable=SC2317 # the suite calls it
	test_have_prereq () {
		shport_each_ shport_set_ "$shport_with_"
		shport_each_ shport_unset_ "$shport_without_"
		shport_mark_for_audit_ aside
		if shport_original_test_have_prereq "$@"
		then
			shport_mark_for_audit_ back
			shport_record_ "$*" ""
		else
			shport_mark_for_audit_ back
			shport_record_ "$*" "${missing_prereq:-$*}"
			return 1
		fi
	}

	test -n "${shport_can_capture_-}" || return 0
	if test -n "$shport_auditing_"
	then
		shport_install_audit_
	# A verbose run already sends the cases' output somewhere.
	elif test -z "${verbose-}${verbose_log-}${verbose_only-}"
	then
		# Each failure moves the capture on to a new file.
		# shellcheck disable=SC2317
		test_run_ () {
			: >|"$shport_capture_${test_failure-0}"
			exec 3>>"$shport_capture_${test_failure-0}" 4>&3
			shport_mark_ "case ${SHARNESS_TEST_NB-${test_count-}}"
			shport_status_=0
			shport_original_test_run_ "$@" || shport_status_=$?
			exec 3>/dev/null 4>&3
			shport_mark_ 'case '
			return "$shport_status_"
		}
	fi
}

# An audit tells the library's calls from the cases', and leaves some cases out.
# shellcheck disable=SC2317 # the suite calls these
shport_install_audit_ () {
	test_run_ () {
		shport_number_=${SHARNESS_TEST_NB-${test_count-}}
		case $shport_omitted_ in *" $shport_number_ "*) return 0 ;; esac
		shport_mark_ "case $shport_number_"
		shport_status_=0
		shport_original_test_run_ "$@" || shport_status_=$?
		shport_mark_ 'case '
		return "$shport_status_"
	}
	if command -v shport_original_test_done >/dev/null
	then
		test_done () {
			shport_mark_ aside
			shport_original_test_done "$@"
		}
	fi
	shport_mark_ ready
}

# Usage: shport_each_ FUNCTION 'WORD WORD...'
# It leaves IFS alone, which belongs to the test.
shport_each_ () {
	shport_rest_=${2:+$2 }
	while test -n "$shport_rest_"
	do
		"$1" "${shport_rest_%% *}"
		shport_rest_=${shport_rest_#* }
	done
}

shport_set_ () {
	shport_unset_ "$1"
	satisfied_prereq="$satisfied_prereq$1 "
}

shport_unset_ () {
	while test "$satisfied_prereq" != "${satisfied_prereq#*" $1 "}"
	do
		satisfied_prereq="${satisfied_prereq%%" $1 "*} ${satisfied_prereq#*" $1 "}"
	done
	# Marking it as probed keeps a lazy probe from overruling us.
	case " ${lazily_tested_prereq-} " in
	*" $1 "*) ;;
	*) lazily_tested_prereq="${lazily_tested_prereq-}$1 " ;;
	esac
}

# Lets shport tell in which case a shim was called.
shport_mark_ () {
	test -z "${SHPORT_QUIRK_LOG-}" || { echo "$1" >>"$SHPORT_QUIRK_LOG"; } 2>/dev/null || :
}

shport_mark_for_audit_ () {
	test -z "$shport_auditing_" || shport_mark_ "$1"
}

# Usage: shport_record_ ASKED MISSING
shport_record_ () {
	{ echo "$1;$2" >>"$shport_log_"; } 2>/dev/null || :
}
