# shellcheck shell=sh
#
# The start of a polyfill's wrapper. Each _needs_ function tells whether a call
# uses something that the platform's own tool lacks.

_needs_awk_extensions () {
	for _word
	do
		case $_word in
		-f* | *systime* | *strftime* | *mktime* | *gensub* | *length*) return 0 ;;
		esac
	done
	return 1
}

_needs_date_beyond_posix () {
	for _word
	do
		case $_word in
		-u | --) ;;
		-* | +*%[!aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%]*) return 0 ;;
		esac
	done
	return 1
}

_needs_date_of_bsd () {
	_previous=
	for _word
	do
		case $_previous:$_word in
		-d:* | -ud:* | --date:*) ;;
		*:-[jnvz]* | *:-[uR][jnvz]*) return 0 ;;
		-r:[0-9]* | -ur:[0-9]*) test -e "$_word" || return 0 ;;
		*:-r[0-9]* | *:-ur[0-9]*) test -e "${_word#*r}" || return 0 ;;
		esac
		_previous=$_word
	done
	return 1
}

# The record has the form of a quirk's, so that it is tied to its case alike.
_run_polyfill () {
	if test -n "${SHPORT_QUIRK_LOG-}"
	then
		{ printf 'polyfill/%s\037%s\037\000' "$_polyfill" "${BATS_SUITE_TEST_NUMBER-}" >>"$SHPORT_QUIRK_LOG"; } 2>/dev/null || :
	fi
	test "$_polyfill" = perl || _exec_node "$_polyfill" "$@"

	# Once Node runs, its own descriptors can't be told from those it inherited.
	_inherited=
	for _number in 3 4 5 6 7 8 9
	do
		if eval "{ true >&$_number; } 2>/dev/null || { true <&$_number; } 2>/dev/null"
		then
			_inherited=$_inherited$_number
		fi
	done
	_exec_node perl "$_module" "$_inherited" "$0" "$@"
}
