# shellcheck shell=bash

# The first byte is read here, to learn whether the input is empty.
_run () {
	_holds xargs/empty-input-runs-nothing || exec "$_real" "$@"
	if LC_ALL=C IFS='' read -r -n 1 -d '' _first
	then
		exec "$_real" -r "$@" < <(if test -n "$_first"; then printf %s "$_first"; else printf '\000'; fi && exec "$_gnu_cat" 2>/dev/null)
	fi
	case $_letters in
	*r*) ;;
	*) _note xargs/empty-input-runs-nothing "$@" ;;
	esac
	exit 0
}
