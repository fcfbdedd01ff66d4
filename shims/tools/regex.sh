# shellcheck shell=sh

# Usage: _is_plain_regex TEXT [ESCAPES]
# ESCAPES are the characters that differ after a backslash.
_is_plain_regex () {
	_escapes=${2-"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz+?|<>'\`"}
	case $1 in
	*\\["$_escapes"]* | *'[[:'[\<\>]*) return 1 ;;
	*'[:'* | *'{'* | *'\)*'*) ! _holds regex/no-classes || return ;;
	esac
	case $_letters:$1 in
	*[Er]*:'|'* | *[Er]*:*'(|'* | *[Er]*:*'||'* | *[Er]*:*'|)'* | *[Er]*:*'|') return 1 ;;
	esac
}
