# shellcheck shell=bash

# bash adds variables of its own, which must not show in an environment that was emptied.
_run () {
	test -n "${SHPORT_PLATFORM-}" || exec "$_real" -u PWD -u OLDPWD -u SHLVL -u _ "$@"
	exec "$_real" "$@"
}
