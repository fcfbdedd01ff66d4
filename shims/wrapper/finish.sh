# shellcheck shell=sh

if _is_plain "$@"
then
	_run "$@"
fi
_translate "$@"
