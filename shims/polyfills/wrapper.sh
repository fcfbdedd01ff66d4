# shellcheck shell=sh
#
# The start of a polyfill's wrapper. Each _needs_ function tells whether a call
# uses something that the platform's own tool lacks.

_needs_awk_extensions () {
	for _shport_word
	do
		case $_shport_word in
		-f* | *systime* | *strftime* | *mktime* | *gensub* | *length*) return 0 ;;
		esac
	done
	return 1
}

_needs_date_beyond_posix () {
	for _shport_word
	do
		case $_shport_word in
		-u | --) ;;
		-* | +*%[!aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%]*) return 0 ;;
		esac
	done
	return 1
}

_needs_date_of_bsd () {
	_shport_previous=
	for _shport_word
	do
		case $_shport_previous:$_shport_word in
		-d:* | -ud:* | --date:*) ;;
		*:-[jnvz]* | *:-[uR][jnvz]*) return 0 ;;
		-r:[0-9]* | -ur:[0-9]*) test -e "$_shport_word" || return 0 ;;
		*:-r[0-9]* | *:-ur[0-9]*) test -e "${_shport_word#*r}" || return 0 ;;
		esac
		_shport_previous=$_shport_word
	done
	return 1
}

# The record has the form of a quirk's, so that it is tied to its case alike.
_run_polyfill () {
	if test -n "${SHPORT_QUIRK_LOG-}"
	then
		{ printf 'polyfill/%s\037%s\037\000' "$_shport_polyfill" "${BATS_SUITE_TEST_NUMBER-}" >>"$SHPORT_QUIRK_LOG"; } 2>/dev/null || :
	fi
	test "$_shport_polyfill" = perl || _shport_exec_node "$_shport_polyfill" "$@"

	# Once Node runs, its own descriptors can't be told from those it inherited.
	_shport_inherited=
	for _shport_number in 3 4 5 6 7 8 9
	do
		if eval "{ true >&$_shport_number; } 2>/dev/null || { true <&$_shport_number; } 2>/dev/null"
		then
			_shport_inherited=$_shport_inherited$_shport_number
		fi
	done
	_shport_exec_node perl "$_shport_module" "$_shport_inherited" "$0" "$@"
}
