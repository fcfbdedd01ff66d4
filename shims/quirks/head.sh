# shellcheck shell=sh

_check_value () {
	case $2 in
	'' | 0* | *[!0-9]*) return 1 ;;
	esac
}
