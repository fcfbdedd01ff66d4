# shellcheck shell=sh

_first=

_check_operand () {
	_holds tr/ranges-need-brackets || return 0
	case $_operands:$_letters:$1 in
	*:*:*[-[]* | 1:*:*\\0* | 2:*c*) return 1 ;;
	1:*) _first=$1 ;;
	*) test ${#1} -ge ${#_first} ;;
	esac
}

_run () {
	case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
	*.[Uu][Tt][Ff]*8) _holds tr/refuses-bad-utf-8 || exec "$_real" "$@" ;;
	*) exec "$_real" "$@" ;;
	esac
	{ _status=$({ _pass_utf_8 "$@" | { "$_real" "$@" >&9 8>&- || echo $? >&8; }; } 8>&1); } 9>&1
	exit "$((${_status%%"$_lf"*} + 0))"
}

_pass_utf_8 () {
	LC_ALL=C "$_gnu_sed" -E -e '/[\x80-\xff]/!b' \
		-e '/^([^\x80-\xff]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})*$/!Q99' 8>&- 9>&-
	test $? = 99 || return 0
	_note tr/refuses-bad-utf-8 "$@"
	echo 'tr: Illegal byte sequence' >&2
	echo 1 >&8
}
