# shellcheck shell=sh

_is_plain () {
	:
}

_run () {
	_holds zipinfo/one-line-header || exec "$_real" "$@"
	_note zipinfo/one-line-header "$@"
	_run_filtered "$@"
}

_filter () {
	LC_ALL=C "$_gnu_sed" -E -e '1{/^Archive:/N}' \
		-e 's/(entries: )([0-9]{6,}|[7-9][0-9]{4}|6[6-9][0-9]{3}|65[6-9][0-9]{2}|655[4-9][0-9]|6553[6-9])$/\165535/' \
		-e 's/\nZip file size: ([0-9]+) bytes, number of entries: ([0-9]+)/   \1 bytes   \2 files/' -e '1s/ 1 files$/ 1 file/'
}
