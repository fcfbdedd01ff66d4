# shellcheck shell=sh
#
# The steps of a wrapper. A call that the checks find plain goes straight to
# _run; any other goes to Node. A tool's own file may redefine each of these.

_lf='
'

# Each fails if the call is not plain. $_letters holds the options so far, and
# $_operands counts the operands so far, this one too.
_check_value () { :; } # OPTION VALUE
_check_operand () { :; } # OPERAND
_check_call () { :; }

# Usage: _run ARGUMENT...
# Runs the host's program and never returns.
_run () {
	exec "$_real" "$@"
}

# The same, with the output passed through the function _filter.
_run_filtered () {
	{ _status=$({ { "$_real" "$@" 8>&- 9>&-; echo $? >&8; } | _filter >&9 8>&-; } 8>&1); } 9>&1
	exit "${_status:-1}"
}

# Usage: _is_lifted QUIRK
# "shport why" switches quirks off one by one.
_is_lifted () {
	case " ${SHPORT_LIFTED-} " in
	*" $1 "*) ;;
	*) return 1 ;;
	esac
}

# Usage: _holds QUIRK
_holds () {
	! _is_lifted "$1" || return
	case " $_holding " in
	*" $1 "*) ;;
	*) return 1 ;;
	esac
}

# Usage: _note QUIRK ARGUMENT...
# Records that a difference showed. One write keeps parallel records whole.
# If the quirk is lifted, the host's program takes the call instead.
_note () {
	if _is_lifted "$1"
	then
		shift && exec "$_real" "$@"
	fi
	test -n "${SHPORT_QUIRK_LOG-}" || return 0
	_record=$1$_unit${BATS_SUITE_TEST_NUMBER-}$_unit$_tool$_unit
	shift
	for _argument
	do
		_record=$_record$_argument$_unit
		test ${#_record} -lt 2000 || break
	done
	{ printf '%s\000' "$_record" >>"$SHPORT_QUIRK_LOG"; } 2>/dev/null || :
}

# Reads the options as getopt would, and fails at anything that is not plain.
_is_plain () {
	_option='' _letters='' _operands=0 _ended=''
	for _word
	do
		_attached=
		if test -z "$_option"
		then
			case $_ended$_word in
			-?*) test "$_operands" = 0 || test -n "$_permutes" || return ;;
			*)
				_operands=$((_operands + 1))
				_check_operand "$_word" || return
				test -z "$_runs_command" || break
				continue
				;;
			esac
			if test "$_word" = --
			then
				_ended=.
				continue
			fi
			_word=${_word#-}
			_run_of_flags=${_word%%[!"$_flags"]*}
			_letters=$_letters$_run_of_flags
			_word=${_word#"$_run_of_flags"}
			case $_word in
			'') continue ;;
			["$_valued"]) _option=$_word && continue ;;
			["$_valued"]*) _option=${_word%"${_word#?}"} _word=${_word#?} _attached=t ;;
			*[!0-9]*) return 1 ;;
			*) test -n "$_takes_number" && test "$1" = "-$_word" && _option='#' || return ;;
			esac
		fi
		_check_value "$_option" "$_word" || return
		_letters=$_letters$_option _option=
	done
	test -z "$_option" && _check_call
}

_translate () {
	_code=$(_exec_node "$_facts" "$@") || exit
	eval "$_code"
	exit
}
