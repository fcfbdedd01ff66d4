# shellcheck shell=sh
#
# Recognises the scripts that every sed reads alike. Were it to misread one,
# GNU's sed would get it unchanged, so it can't raise a false alarm.

_files=0

_check_value () {
	case $1 in
	e) _is_plain_script "$2" ;;
	*) test -n "$_attached" && ! _holds sed/adds-final-newline ;;
	esac
}

_check_operand () {
	case $_operands$_letters in
	1 | 1[!0-9]*)
		case $_letters in
		*e*) ;;
		*)
			_is_plain_script "$1"
			return
			;;
		esac
		;;
	esac
	test "$1" != - || return
	_files=$((_files + 1))
	case $_letters in
	*i*) ! test -h "$1" ;;
	*) ! _holds sed/drops-unfinished-line || { test -f "$1" && test -z "$("$_gnu_tail" -c 1 -- "$1")"; } ;;
	esac
}

# A mark after the stream shows whether its last line had a newline.
_run () {
	if _holds sed/adds-final-newline
	then
		{ _status=$({ { "$_real" "$@" 8>&- 9>&-; echo $? >&8; echo "$_unit"; } | _finish_line "$@" >&9 8>&-; } 8>&1); } 9>&1
		exit "${_status:-1}"
	elif test "$_files" = 0 && _holds sed/drops-unfinished-line
	then
		{ "$_gnu_cat" && echo "$_unit"; } | _drop_line "$@" | "$_real" "$@"
		exit
	fi
	exec "$_real" "$@"
}

_finish_line () {
	LC_ALL=C "$_real" -e '$!b' -e "/^$_unit\$/d" -e 's/.$//' -e q99
	test $? != 99 || _note sed/adds-final-newline "$@"
}

_drop_line () {
	LC_ALL=C "$_real" -e '$!b' -e "/^$_unit\$/d" -e Q99
	test $? != 99 || _note sed/drops-unfinished-line "$@"
}

_is_plain_script () {
	_rest=$1
	while _rest=${_rest#"${_rest%%[!" 	;$_lf"]*}"} && test -n "$_rest"
	do
		case $_rest in
		'#'*) _rest=${_rest#"${_rest%%"$_lf"*}"} && continue ;;
		'$!N'*) _rest=p${_rest#???} ;;
		esac
		_skip_address || return
		case $_rest in
		,*)
			_rest=${_rest#,}
			_skip_address || return
			_rest=${_rest#!}
			test "${_rest#=}" = "$_rest" || return
			;;
		*) _rest=${_rest#!} ;;
		esac
		case $_rest in
		'{'*)
			_rest=${_rest#?}
			continue
			;;
		[dDgGhHnpPqx=\}]*) _rest=${_rest#?} ;;
		s[/,:@%_=~\#\|\!]*) _skip_substitution || return ;;
		*) return 1 ;;
		esac
		case $_rest in
		'' | [";$_lf"]*) ;;
		*) return 1 ;;
		esac
	done
}

_skip_address () {
	case $_rest in
	[1-9]*) _rest=${_rest#"${_rest%%[!0-9]*}"} ;;
	\$*) _rest=${_rest#?} ;;
	/*)
		_rest=${_rest#?} _delimiter=/
		_skip_regex || return
		;;
	*) return 0 ;;
	esac
	_rest=${_rest# }
}

_skip_substitution () {
	_rest=${_rest#s}
	_delimiter=${_rest%"${_rest#?}"}
	_rest=${_rest#?}
	_skip_regex && _skip_piece || return
	case $_piece in
	*\\[A-Za-z0]*) return 1 ;;
	esac
	case $_rest in
	gp* | pg*) _rest=${_rest#??} ;;
	[gp1-9]*) _rest=${_rest#?} ;;
	esac
}

# A delimiter inside brackets does not end a regular expression.
_skip_regex () {
	_skip_piece || return
	_regex=$_piece
	while
		case $_regex in
		*\[*) case ${_regex##*\[} in *\]*) false ;; *) test "${_regex%\\\[*}" != "${_regex%\[*}" ;; esac ;;
		*) false ;;
		esac
	do
		_skip_piece || return
		_regex=$_regex$_delimiter$_piece
	done
	_is_plain_regex "$_regex"
}

# Moves the text before the next unescaped delimiter into $_piece.
_skip_piece () {
	_piece=
	while test "${_rest#*"$_delimiter"}" != "$_rest"
	do
		_piece=$_piece${_rest%%"$_delimiter"*}
		_rest=${_rest#*"$_delimiter"}
		case $_piece in
		*\\\\) return 1 ;;
		*\\) _piece=$_piece$_delimiter ;;
		*) return 0 ;;
		esac
	done
	return 1
}
