# shellcheck shell=sh
#
# Prerequisites: named conditions that guard cases.

# Lists of words, with a blank on both sides of each.
test_forced_on_=" ${SHPORT_WITH-} "
test_forced_off_=" ${SHPORT_WITHOUT-} "
test_answers_=' '
test_catalogue_=' '

# The record is this file's alone, and not that of a test file that it starts.
test_prereq_log_=${SHPORT_PREREQ_LOG-}
unset SHPORT_PREREQ_LOG

# Usage: test_set_prereq [!]NAME
test_set_prereq () {
	test $# = 1 || BUG "test_set_prereq takes one name"
	test_check_name_ "${1#!}"
	case $1 in
	!*) test_answers_=" ${1#!}=no$test_answers_" ;;
	*) test_answers_=" $1=yes$test_answers_" ;;
	esac
}

# Usage: test_unset_prereq NAME
test_unset_prereq () {
	test_set_prereq "!$1"
}

# Usage: test_lazy_prereq NAME SCRIPT
# The script runs when NAME is first needed, in a subshell and an empty folder.
test_lazy_prereq () {
	test $# = 2 || BUG "test_lazy_prereq takes a name and a script"
	case $1 in
	'' | *[!A-Za-z0-9_]*) BUG "'$1' is not a name for a lazy prerequisite" ;;
	esac
	eval "test_probe_of_$1=\$2 test_description_of_$1="
}

# Usage: test_shared_prereq_ NAME DESCRIPTION SCRIPT
# The same for a fact about the platform, which all files of a run can share.
test_shared_prereq_ () {
	eval "test_probe_of_$1=\$3 test_description_of_$1=\$2"
	case $test_catalogue_ in
	*" $1 "*) ;;
	*) test_catalogue_="$test_catalogue_$1 " ;;
	esac
}

# Usage: test_have_prereq [!]NAME[,[!]NAME...]
# A NAME may be a version range, such as 'git>=2.48'. Sets $missing_prereq.
test_have_prereq () {
	test $# = 1 || BUG "test_have_prereq takes one list, with commas between the names"
	test_replace_ "$1" ' ' ''
	set -- "$1" "$test_replaced_"
	case $1 in
	*[A-Za-z0-9_]' '[A-Za-z_!]*) BUG "'$1' needs commas between its prerequisites" ;;
	esac
	missing_prereq=
	test_terms_=${2:+$2,}
	while test -n "$test_terms_"
	do
		test_term_=${test_terms_%%,*}
		test_terms_=${test_terms_#*,}
		if test_holds_ "${test_term_#!}"
		then
			test "$test_term_" != "${test_term_#!}" || continue
		else
			test "$test_term_" = "${test_term_#!}" || continue
		fi
		missing_prereq=${missing_prereq:+$missing_prereq,}$test_term_
	done
	test_asked_=$2
	test -z "$test_prereq_log_" || test_say_ "$2;$missing_prereq" >>"$test_prereq_log_"
	test -z "$missing_prereq"
}

# Usage: skip_all_unless PREREQS
# Ends the file here, as skipped, if a prerequisite is missing.
skip_all_unless () {
	if ! test_have_prereq "$@"
	then
		skip_all="missing $missing_prereq"
		test_done
	fi
}

test_holds_ () {
	case $test_forced_on_ in *" $1 "*) return 0 ;; esac
	case $test_forced_off_ in *" $1 "*) return 1 ;; esac
	case $1 in
	*[\<\>=]*)
		test_in_range_ "$1"
		return
		;;
	esac
	test_check_name_ "$1"
	test_recall_ "$1" || test_probe_ "$1"
	test "$test_answer_" = yes
}

test_check_name_ () {
	case $1 in
	'' | *[!A-Za-z0-9_.+-]*) BUG "'$1' does not look like a prerequisite" ;;
	esac
}

# Usage: test_recall_ KEY
# Sets $test_answer_ to the newest answer, or fails if there is none.
test_recall_ () {
	case $test_answers_ in
	*" $1="*)
		test_answer_=${test_answers_#*" $1="}
		test_answer_=${test_answer_%% *}
		;;
	*) return 1 ;;
	esac
}

# Sets $test_answer_. A name that nobody defined is false.
test_probe_ () {
	test_answer_=no
	case $1 in
	*[!A-Za-z0-9_]*) return 0 ;;
	esac
	eval "set -- $1 \"\${test_probe_of_$1-}\" \"\${test_description_of_$1-}\""
	test -n "$2" || return 0
	test_find_out_ "$1" "$3" test_try_script_ "$2"
}

test_try_script_ () {
	if (eval "$1") >&3
	then
		test_say_ yes
	else
		test_say_ no
	fi
}
