# shellcheck shell=bash
#
# Asks the translator from inside a running bash, as a wrapper does but with no new process. A script may have its own
# function of any builtin's name.

# Usage: _shport_ask REQUEST ARGUMENT...
# Sets _shport_code. In a bash that has read no prologue, and whenever there is no answer, that does nothing.
_shport_ask () {
	local REPLY TMOUT='' _shport_desk=${_shport_settings[0]-}
	_shport_code=
	[[ -O $_shport_desk ]] || return 0
	# BASHPID is gone, and $$ is the same in every subshell.
	builtin read -rd ' ' </proc/self/stat || REPLY=$$
	local _shport_id=$REPLY
	local _shport_request=$_shport_desk/$_shport_id _shport_bell=$_shport_desk/bell$((REPLY % _shport_settings[1]))
	# A trap that runs during one request may make another.
	[[ -e $_shport_request ]] || ! _shport_has_room "$@" ||
		_shport_exchange "$@" 9<>"$_shport_request" 8<>"$_shport_bell"
	[[ $_shport_code != '# long'* ]] || builtin eval "$_shport_code"
	[[ $_shport_code ]] || _shport_code=$(
		SHPORT_LIFTED=$_shport_lifted NODE_OPTIONS='' "${_shport_settings[@]:3}" translate "${_shport_settings[2]}" "$@"
	) || _shport_code=
}

# Usage: _shport_has_room REQUEST ARGUMENT...
# Writing past "ulimit -f" would kill. A trap against that would empty a subshell's list of traps.
_shport_has_room () {
	local REPLY _shport_all
	builtin read -rd '' </proc/self/limits || [[ ${REPLY-} == *'Max file size             '[0-9]* ]] || return 0
	REPLY=${REPLY#*'Max file size             '}
	_shport_all="$* $# ${_shport_settings[2]} $_shport_lifted"
	# A character has up to four bytes.
	((${REPLY%% *} > 4 * (${#_shport_all} + $#)))
}

_shport_exchange () {
	builtin printf '%s\000' "$#" "${_shport_settings[2]}" '' "$_shport_lifted" "$@" >&9 || return 0
	# With the translator as the bell's only writer, its death ends the wait.
	{
		builtin printf '%s\n' "$_shport_id" 1<>"$_shport_desk/door"
		while [[ -e $_shport_request ]] && { builtin read -r || (($? > 128)); }
		do
			((1))
		done
	} <"$_shport_bell" 8<&-
	builtin read -rd '' <&9 || _shport_code=$REPLY
}
