# shellcheck shell=sh

_is_plain () {
	case ${1-} in
	-* | +) return 1 ;;
	esac
	_previous='' _letters=''
	for _word
	do
		case $_word in
		length | substr | index | match) return 1 ;;
		esac
		test "$_previous" != : || _is_plain_regex "$_word" || return
		_previous=$_word
	done
}
