# shellcheck shell=bash
#
# bash reads this before a script's first line, to become as like FreeBSD's or NetBSD's sh as its settings allow. Its
# syntax can't be switched off, so model.ts sees to that.

set +B -o posix
shopt -s localvar_inherit
shopt -u checkwinsize globskipdots shift_verbose 2>/dev/null || :
enable -n caller compgen complete compopt declare dirs disown help history logout mapfile popd pushd readarray \
	shopt source suspend typeset enable

test -z "${_shport_zero+set}" || BASH_ARGV0=$_shport_zero
test -z "${_shport_posixly_correct+set}" || export POSIXLY_CORRECT=$_shport_posixly_correct
export -n _shport_signals
BASH_ENV=${_shport_bash_env-}
for _shport_name in BASH_ENV UID EUID HOSTNAME HOSTTYPE MACHTYPE
do
	test -n "${!_shport_name}" || unset "$_shport_name"
done
unset BASH BASH_ARGV0 BASH_COMMAND BASH_EXECUTION_STRING BASH_SUBSHELL BASH_VERSION BASHPID DIRSTACK EPOCHREALTIME \
	EPOCHSECONDS FUNCNAME GROUPS SRANDOM \
	_shport_bash_env _shport_name _shport_posixly_correct _shport_prologue _shport_zero

# A script's own function may have a builtin's name. export is the one way left to ask without a fork.
_shport_is_function () {
	command export -fn "$1" 2>/dev/null
}

# Usage: _shport_echo echo OPTION [WORD...]
# Stands before a call that bash's echo would read otherwise. Only the first word can be an option.
_shport_echo () {
	_shport_is_function echo && { "$@"; return; }
	local IFS=' '
	local text="${*:3}" letter
	case $2 in
	-n) printf %s "$text" ;;
	-e)
		# bash reads more escapes than FreeBSD's echo does.
		text=${text//\\\\/\\0134}
		for letter in E u U x 1 2 3 4 5 6 7
		do
			text=${text//\\$letter/\\0134$letter}
		done
		printf '%b\n' "$text"
		;;
	*) printf '%s\n' "${*:2}" ;;
	esac
}

# Signals have FreeBSD's numbers, and may start with SIG. A status above 128 still holds Linux's number.
kill () {
	local _shport_signal='' _shport_names
	IFS=' ' read -ra _shport_names <<<"0 $_shport_signals"
	case $#:${1-}:${2-} in
	1:-l:) echo "${_shport_names[@]:1:16}" && echo "${_shport_names[@]:17}" && return ;;
	2:-l:[1-9] | 2:-l:[12][0-9] | 2:-l:3[01]) echo "${_shport_names[$2]}" && return ;;
	*:-l:[!0-9]* | *:-[Ln]:*) echo 'usage: kill [-s signal_name] pid ...' >&2 && return 2 ;;
	*:-l:* | *:--:*) ;;
	*:-s:?*) _shport_signal=${2^^} && shift 2 ;;
	*:-?*) _shport_signal=${1#-} && shift ;;
	esac
	case $_shport_signal in
	[1-9] | [12][0-9] | 3[01]) _shport_signal=${_shport_names[$_shport_signal]} ;;
	*) _shport_signal=${_shport_signal^^} && _shport_signal=${_shport_signal#SIG} ;;
	esac
	_shport_signal=${_shport_signal/EMT/STKFLT}
	builtin kill ${_shport_signal:+-s "${_shport_signal/INFO/PWR}"} "$@"
}

chdir () {
	# shellcheck disable=SC2164 # the status is passed on
	cd "$@"
}

setvar () {
	printf -v "$1" %s "$2"
}

let () {
	case $* in
	*++* | *--* | *\*\**) echo "let: arithmetic expression: expecting primary: \"$*\"" >&2 && return 2 ;;
	esac
	set -- "$(($*))"
	echo "$1" && test "$1" -ne 0
}

# shellcheck disable=SC2154 # start.sh sets it
if test "$_shport_system" = netbsd
then
	# shellcheck disable=SC2034 # scripts know the shell by it
	NETBSD_SHELL=20260101
else
	unset RANDOM SECONDS
fi
unset _shport_system

# Usage: _shport_refuse STATUS OPTION BUILTIN [ARGUMENT...]
# Stands before a call with an option that only bash has. An error in a special builtin ends the shell.
_shport_refuse () {
	_shport_is_function "$3" && { "${@:3}"; return; }
	echo "$3: Illegal option $2" >&2
	case $3 in
	exec | export | readonly | set | unset) exit "$1" ;;
	*) return "$1" ;;
	esac
}

# Usage: _shport_choose COPY NAME
# Prints what "." should load for NAME: the edited COPY if it was made from that very text, or else the file.
_shport_choose () {
	local file=$2
	case $file in
	*/*) ;;
	*)
		local IFS=: folder
		set -f
		for folder in $PATH .
		do
			test -f "${folder:-.}/$2" && file=${folder:-.}/$2 && break
		done
		;;
	esac
	test -f "$1" && test -f "$file" && test "$(<"$file")" = "$(<"$1.original")" && file=$1
	printf %s "$file"
} 2>/dev/null

# These come last, or they would act on the lines above.
test -z "${_shport_flags-}" || eval "unset _shport_flags; set -$_shport_flags"
