# shellcheck shell=bash
#
# The steps that edited code takes in a subshell, where they may change what they like. A CONSTRUCT or a MESSAGE is
# spelt with %28 for "(".

# shellcheck source=/dev/null
builtin . "${BASH_SOURCE%/*}/ask.sh"

# Usage: _shport_aside note ID CONSTRUCT
# Records a difference.
_shport_note () {
	_shport_record "$1" "$2" 0
	return "$_shport_status"
}

# Usage: _shport_aside refuse ID CONSTRUCT STATUS MESSAGE [LINES]
# Records a difference and complains as the shell would, of the line that is LINES further on.
_shport_refuse () {
	_shport_record "$1" "$2" "${5-0}"
	[[ ! $4 ]] || builtin printf '%s: line %s: %b\n' "${_shport_file:-$_shport_zero}" "$_shport_line" "${4//%/\\x}" >&2
	return "$3"
}

_shport_record () {
	local _shport_frame=0 _shport_construct _shport_code _shport_path
	while [[ ${FUNCNAME[_shport_frame + 1]} == _shport* ]]
	do
		((++_shport_frame))
	done
	_shport_file=${BASH_SOURCE[_shport_frame + 1]} _shport_line=$((BASH_LINENO[_shport_frame] + $3))
	for _shport_path in "$_shport_folder/$_shport_file" "$PWD/$_shport_file" "$_shport_file" ''
	do
		[[ ! -f $_shport_path ]] || break
	done
	builtin printf -v _shport_construct %b "${2//%/\\x}"
	_shport_ask note "$1" "$_shport_path:$_shport_line" "$_shport_construct" 2>/dev/null
	builtin unset -f printf test
	builtin eval "$_shport_code"
}

# Usage: _shport_aside count WORD...
_shport_count () {
	builtin printf %s "$#"
}

# Usage: _shport_aside join WORD...
_shport_join () {
	local _shport_text
	builtin printf -v _shport_text '%s ' "$@"
	builtin printf %s "${_shport_text% }"
}

# Usage: _shport_aside resplit ID CONSTRUCT SEPARATORS. TEXT...
_shport_resplit () {
	local _shport_text _shport_fields
	_shport_text=$(_shport_join "${@:4}")
	IFS=${3%.}
	builtin set -f
	# shellcheck disable=SC2086 # splitting is the point
	_shport_fields=$(_shport_join $_shport_text)
	[[ $_shport_fields == "$_shport_text" ]] || _shport_record "$1" "$2" 0
	builtin printf %s "$_shport_fields"
}

# Usage: _shport_aside compare_ages OPERATOR
# Prints something if the comparison of the two _shport_files holds.
_shport_compare_ages () {
	local _shport_code _shport_call=(test "${_shport_files[0]}" "$1" "${_shport_files[1]}")
	_shport_ask adapt plain '' '' "${_shport_call[@]}" 2>/dev/null
	builtin eval "$_shport_code"
	! builtin "${_shport_call[@]}" || builtin printf true
}

# Usage: _shport_aside keep_input PATH
# Prints the path of a file that holds standard input, edited to be sourced as PATH.
_shport_keep_input () {
	local _shport_code REPLY
	builtin read -rd ''
	_shport_ask input "$1" "$SHELLOPTS" "$REPLY" 2>/dev/null
	builtin eval "$_shport_code"
}

# Usage: _shport_aside find_line FUNCTION OTHERWISE
# Prints the line on which a function starts.
_shport_find_line () {
	local _shport_text
	builtin shopt -s extdebug
	_shport_text=$(builtin declare -F -- "$1")
	_shport_text=${_shport_text#"$1 "}
	_shport_text=${_shport_text%% *}
	builtin printf %s "${_shport_text:-$2}"
	return "$_shport_status"
}

# Usage: _shport_aside traps TEXT
# Prints what trap -p has, with each handler as it was written.
_shport_traps () {
	local _shport_text=$1 _shport_handler
	for _shport_handler in "${!_shport_traps[@]}"
	do
		_shport_text=${_shport_text//"$_shport_handler"/${_shport_traps[$_shport_handler]}}
	done
	[[ ! $_shport_text ]] || builtin printf '%s\n' "$_shport_text"
}

# Usage: _shport_aside show BUILTIN ARGUMENT...
# Runs a builtin that prints the shell's state.
_shport_show () {
	local _shport_text _shport_code _shport_result
	if [[ $1 != declare && $1 != typeset || ${2-} != -*[ap]* || $2 == *[fF]* ]]
	then
		_shport_list "$@"
		return
	fi
	_shport_text=$(_shport_list "$@")
	_shport_result=$?
	[[ ! $_shport_text ]] || _shport_ask declarations "$_shport_text" 2>/dev/null
	builtin eval "${_shport_code:-${_shport_text:+builtin printf '%s\\n' \"\$_shport_text\"}}"
	return "$_shport_result"
}

_shport_list () {
	local _shport_name _shport_functions=()
	case $1${2-} in
	set | declare | typeset | declare-f | typeset-f) (($# > 2)) || _shport_restore_all ;;
	esac
	for _shport_name in "${@:2}"
	do
		! builtin declare -F -- "$_shport_name" &>/dev/null || _shport_restore "$_shport_name"
	done
	# A listing has a value for this only once it has been read.
	: "$BASH_COMMAND"
	BASH_SOURCE[0]=${BASH_SOURCE[3]-$_shport_zero}
	builtin enable mapfile
	builtin mapfile -t _shport_functions < <(builtin compgen -A function _shport)
	builtin enable -n mapfile
	builtin unset -f "${_shport_functions[@]}"
	[[ $* != *_shport_VERSINFO* ]] || builtin readonly _shport_VERSINFO
	builtin unset -v BASH_COMPAT "${!_shport@}" 2>/dev/null
	builtin "$@"
}

_shport_restore_all () {
	local _shport_name
	while IFS='' builtin read -r _shport_name
	do
		_shport_restore "$_shport_name"
	done < <(builtin compgen -A function)
}

# Defines a function again as it was written. Of the edited functions of its name, it is the one that prints alike.
_shport_restore () {
	local _shport_record _shport_edited _shport_original _shport_now=''
	builtin set +f
	builtin shopt -u failglob
	for _shport_record in "${_shport_settings[0]}/functions/$1="*
	do
		[[ -f $_shport_record ]] || continue
		: "${_shport_now:=$(builtin declare -f -- "$1")}"
		# shellcheck source=/dev/null
		builtin . "$_shport_record"
		[[ $(builtin eval "$_shport_edited" && builtin declare -f -- "$1") == "$_shport_now" ]] || continue
		builtin eval "$_shport_original"
		break
	done 2>/dev/null
}
