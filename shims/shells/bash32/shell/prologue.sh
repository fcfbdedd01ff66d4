# shellcheck shell=bash disable=SC2128,SC2145,SC2319
#
# bash reads this before a script's first line, at every start, so all that can wait is in adapt.sh and aside.sh. The
# imitation's variables are arrays, which set -a does not export.

export -n BASH_SOURCE BASH_COMPAT
BASH_SOURCE=() _shport_zero=("$0") _shport_folder=("$PWD") _shport_lifted=("${SHPORT_LIFTED-}")
_shport_abort=() _shport_flag=() _shport_index=() _shport_hidden=(0) _shport_joined=(0) _shport_noted=(0)
declare -A _shport_spaceless=([0]='') _shport_written=()
BASH=$_shport_self BASH_VERSION=$_shport_version BASH_COMPAT=32
shopt -u globskipdots patsub_replacement 2>/dev/null || :
enable -n compopt mapfile readarray

# Usage: _shport STEP ARGUMENT...
# Takes a step of adapt.sh in this shell. set -x shows nothing of it, and a trap on DEBUG is spared its commands.
_shport () {
	local _shport_status=$? _shport_flags=$-
	builtin set +T
	[[ ${_shport_depth-} ]] || builtin . "$_shport_parts"/adapt.sh
	"_shport_$@" && _shport_status=0 || _shport_status=$?
	[[ $_shport_flags != *T* ]] || builtin set -T
	return "$_shport_status"
} 2>/dev/null

# Usage: _shport_aside STEP ARGUMENT...
# Takes a step of aside.sh in a subshell.
_shport_aside () {
	(
		{ _shport_status=$? && builtin set +aeuvx && builtin trap - DEBUG ERR RETURN; } 2>/dev/null
		builtin shopt -u expand_aliases
		builtin . "$_shport_parts"/aside.sh
		"_shport_$@"
	) || return
}

[[ $_shport_lifted != *bash/* ]] || _shport lift
unset BASH_ENV _shport_prologue _shport_self _shport_shown _shport_version
[[ $_shport_lifted == *newer-variables* ]] || unset BASHPID EPOCHREALTIME EPOCHSECONDS SRANDOM 2>/dev/null || :
[[ ! ${_shport_steps-} ]] || eval "unset _shport_steps; $_shport_steps"
# These come last, or they would act on the lines above.
{
	[[ ! ${_shport_options-} ]] || set "${_shport_options[@]}"
	: "$_shport_last"
} 2>/dev/null
