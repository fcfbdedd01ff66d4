# shellcheck shell=sh

_is_plain () {
	false
}
