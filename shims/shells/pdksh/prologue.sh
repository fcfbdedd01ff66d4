# shellcheck shell=ksh
#
# lksh reads this before a script's first line, to become as like OpenBSD's sh as its settings allow.

# Only in POSIX mode does it read 010 as octal, and pass on the descriptors that exec opened.
set -o posix
set -o braceexpand +o inherit-xtrace +o utf8-mode
unalias nameref
typeset +x _shport_wrapper
unset KSHEGID KSHGID KSHUID PGRP USER_ID
# shellcheck disable=SC2034 # scripts know the shell by it
SH_VERSION='@(#)PD KSH v5.2.14 99/07/13.2'

# That mode's echo has no -e, and reads no escapes.
echo () {
	typeset IFS=' ' _shport_end='' _shport_raw='' _shport_text _shport_letter
	while [[ ${1-} = -+([neE]) ]]
	do
		[[ $1 != *n* ]] || _shport_end=-n
		[[ $1 != *e*([!E]) ]] || _shport_raw=''
		[[ $1 != *E*([!e]) ]] || _shport_raw=-r
		shift
	done
	_shport_text="$*"
	if [[ -z $_shport_raw && $_shport_text = *\\[eEuUx]* ]]
	then
		# print reads more escapes than OpenBSD's echo does.
		_shport_text=${_shport_text//"\\\\"/"\\0134"}
		for _shport_letter in e E u U x
		do
			_shport_text=${_shport_text//"\\$_shport_letter"/"\\0134$_shport_letter"}
		done
	fi
	\builtin print $_shport_end $_shport_raw -- "$_shport_text"
}

# Usage: _shport_program NAME [ARGUMENT...]
# Stands before a builtin that OpenBSD's sh lacks.
_shport_program () {
	typeset -f "$1" >/dev/null && { "$@"; return; }
	typeset _shport_path
	_shport_path=$(whence -p "$1") || { print -ru2 -- "$0: $1: not found"; return 127; }
	shift
	"$_shport_path" "$@"
}

# Usage: _shport_refuse STATUS OPTION BUILTIN [ARGUMENT...]
# Stands before a call with an option that only mksh has. An error in a special builtin ends the shell.
_shport_refuse () {
	typeset _shport_status="$1" _shport_option="$2"
	shift 2
	typeset -f "$1" >/dev/null && { "$@"; return; }
	print -ru2 -- "$0: $1: $_shport_option: unknown option"
	test "$1" = read || exit "$_shport_status"
	return "$_shport_status"
}

# Usage: _shport_end_eval VARIABLE
# Follows an eval. Puts set -e back as the flags in VARIABLE have it, and keeps the status.
_shport_end_eval () {
	eval "set -- \"$?\" $1 \"\${$1-\$-}\""
	unset "$2"
	case $3 in
	*e*) set -e ;;
	*) set +e ;;
	esac
	return "$1"
}

# Usage: _shport_choose COPY NAME
# Prints what "." should load for NAME: the edited COPY if it was made from that very text, or else the wrapper's
# choice.
_shport_choose () {
	typeset _shport_file="${2-}" _shport_rest="${PATH-}:"
	while [[ ${2-} != */* && -n $_shport_rest && ! ($_shport_file = */* && -f $_shport_file) ]]
	do
		_shport_file=${_shport_rest%%:*}
		_shport_file=${_shport_file:-.}/${2-}
		_shport_rest=${_shport_rest#*:}
	done
	if [[ ! -f $_shport_file || ! -r $_shport_file || $_shport_file = /@(dev|proc)/* ]]
	then
		print -rn -- "${2-}"
	elif [[ -n $1 && $(<"$_shport_file") = "$(<"$1.original")" ]]
	then
		print -rn -- "$1"
	else
		"$_shport_wrapper" --shport-load "$_shport_file" </dev/null || print -rn -- "$2"
	fi
} 2>/dev/null
