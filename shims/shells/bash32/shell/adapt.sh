# shellcheck shell=bash
#
# The steps that edited code takes in its own shell. Each has $? in _shport_status, and most pass that on. A last
# argument of "$_" passes that on too.

# Neither set -a nor an alias may act on these definitions.
_shport_was=("$-" "$BASHOPTS") _shport_depth=(0) _shport_start=(0) _shport_words=()
_shport_calls=() _shport_traced=()
\builtin set +a
\builtin shopt -u expand_aliases
builtin declare -gA _shport_replies _shport_traps _shport_written

# shellcheck source=/dev/null
builtin . "${BASH_SOURCE%/*}/ask.sh"

# Usage: _shport hush "$_"
# Keeps the next step out of a trace.
_shport_hush () {
	_shport_traced[_shport_depth]=${-//[!x]}
	builtin set +x
	return "$_shport_status"
}

# Usage: _shport adapt MANNER CONSTRUCT WORD... "$_"
# Leaves on a stack the words that the next command runs in place of this call of a builtin. The first lines spare the
# translator the calls that loops make most.
_shport_adapt () {
	local -a _shport_call=("${@:3:$#-3}")
	case $3 in
	echo) [[ ${_shport_call[*]} == *\\[eEuU]* ]] ;;
	printf) [[ ${_shport_call[*]} == *\\[uU]* || ${_shport_call[*]} == *%*[\(Q]* || ${4-}${5-} == -v*\[* ]] ;;
	eval) [[ $# != 5 || $4 != *=* || $4 == *[[:space:]\(\[\{\\\`\&\|\;]* || $4 == *[$][0BES]* ]] ;;
	esac && ! builtin declare -F -- "$3" >/dev/null && _shport_translate "$1"
	_shport_words=("${_shport_words[@]:0:_shport_start[_shport_depth]}" "${_shport_call[@]}")
	_shport_calls[_shport_depth]=$2 _shport_start[_shport_depth + 1]=${#_shport_words[@]}
	[[ ! ${_shport_traced[_shport_depth]-} ]] || builtin set -x
	_shport_traced[_shport_depth++]=
	return "$_shport_status"
}

_shport_translate () {
	local _shport_code _shport_key _shport_state=$SHELLOPTS:$BASHOPTS
	[[ ${IFS:- } == *' '* ]] || _shport_state+=:spaceless
	builtin printf -v _shport_key '%s\037' "$_shport_state" "${_shport_call[@]}"
	_shport_code=${_shport_replies[$_shport_key]-}
	[[ $_shport_code ]] || _shport_ask adapt "$1" "$_shport_state" "${PATH-}" "${_shport_call[@]}"
	# A file may have changed by the next time.
	case ${_shport_call[0]}:${_shport_call[1]-} in
	.:* | source:* | test:* | \[:* | *:. | *:source) ;;
	*) _shport_replies[$_shport_key]=$_shport_code ;;
	esac
	builtin eval "$_shport_code"
}

# Usage: _shport enter PATH "$_"
# The first command of a sourced copy.
_shport_enter () {
	BASH_SOURCE[2]=$1
	return "$_shport_status"
}

# Usage: _shport start_up FILE...
# Sets _shport_startup to what "." should load for the first that exists. Each is expanded, as bash does with BASH_ENV.
_shport_start_up () {
	local _shport_file _shport_call=()
	for _shport_file
	do
		builtin eval "_shport_call=(. \"$_shport_file\")"
		[[ -e ${_shport_call[1]} ]] || continue
		[[ ${_shport_call[1]} == */* ]] || _shport_call[1]=./${_shport_call[1]}
		_shport_translate plain
		_shport_startup=("${_shport_call[1]}")
		return 0
	done
	return 1
}

# Switches on again what the prologue has switched off, for the quirks that "why" has lifted.
_shport_lift () {
	[[ $_shport_lifted != *bash/version* ]] || printf -v BASH_VERSION '%s.%s.%s(%s)-%s' "${BASH_VERSINFO[@]:0:5}"
	[[ $_shport_lifted != *bash/no-mapfile* ]] || enable mapfile readarray
	[[ $_shport_lifted != *bash/replacement-keeps-quotes* ]] || unset BASH_COMPAT
}

# Usage: _shport go_on ID CONSTRUCT "$_"
# A command has failed, and set -e lets it be. In a loop, one record a second is enough.
_shport_go_on () {
	[[ ${_shport_went_on-} == "${SECONDS-}$2" ]] || _shport_aside note "$@"
	_shport_went_on=("${SECONDS-}$2")
}

# Usage: _shport stop STATUS ID CONSTRUCT TRAP
# A command has failed where only bash 3.2 heeds set -e. TRAP is what trap -p prints for ERR. Sets _shport_leave to the
# code that acts on that, which must run where the command did.
_shport_stop () {
	_shport_leave=("(exit $1)")
	[[ $- == *e* ]] || return 0
	_shport_aside note "$2" "$3"
	builtin eval "builtin set -- $1 $4"
	builtin printf -v _shport_leave '(exit %s) || builtin eval %q; exit %s' "$1" "${4-}" "$1"
}

# Usage: _shport time_out ID CONSTRUCT "$_"
# read has failed. SIGALRM's status says that it timed out.
_shport_time_out () {
	((_shport_status == 142)) || return "$_shport_status"
	_shport_aside note "$@"
	return 1
}

# Succeeds if set -e makes an abort of the error that has just been reported.
_shport_abort () {
	[[ $- == *e* ]] && _shport_abort=(0)
}

# The first step of a trap on EXIT. After an abort, $? is still that of the command before. A mark that another
# command has left, which did not abort after all, has another length.
_shport_end () {
	_shport_recall 0 || :
	[[ ${_shport_abort+set} ]] || return "$_shport_status"
	((${_shport_abort[1]-${#BASH_COMMAND}} == ${#BASH_COMMAND})) || return "$_shport_status"
	((_shport_abort)) || _shport_aside note bash/abort-has-status-zero 'trap ... EXIT'
	_shport_ended=("$_shport_abort")
	return "$_shport_abort"
}

# Usage: _shport recall AHEAD "$_"
# Works out how the command that a trap has interrupted was written. AHEAD is 1 if it has yet to take its words.
# shellcheck disable=SC2016 # the expansions are text
_shport_recall () {
	local _shport_text=$BASH_COMMAND _shport_open='${BASH_VERSINFO[+' _shport_close='${_shport-}}' _shport_before
	while [[ $_shport_text == *"$_shport_open"*"$_shport_close"* ]]
	do
		_shport_before=${_shport_text%%"$_shport_close"*}
		_shport_text=${_shport_before%"$_shport_open"*}${_shport_text#*"$_shport_close"}
	done
	if [[ $_shport_text == *'"${_shport_words['* ]]
	then
		_shport_before=${_shport_calls[_shport_depth - $1]-}
		builtin printf -v _shport_before '%s%b' "${_shport_text%%'"${_shport_words['*}" "${_shport_before//%/\\x}"
		_shport_text=$_shport_before${_shport_text#*'[_shport_depth]}"'}
	fi
	_shport_hidden=0 _shport_written[0$BASH_COMMAND]=${_shport_text//_shport_VERSINFO/BASH_VERSINFO}
	return "$_shport_status"
}

# Usage: _shport_keep_trap HANDLER CODE
# Both are kept as trap -p quotes them.
_shport_keep_trap () {
	local _shport_mark="'\\''"
	_shport_traps["'${1//\'/$_shport_mark}'"]="'${2//\'/$_shport_mark}'"
}

[[ ${_shport_was[0]} != *a* ]] || builtin set -a
[[ ${_shport_was[1]} != *expand_aliases* ]] || builtin shopt -s expand_aliases
