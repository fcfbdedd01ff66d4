# shellcheck shell=sh
#
# bash shows the path that it was started by, in $0 and in its messages, unless it has a script or a name for a command.

case $0 in
/bin/sh | /usr/bin/sh) _shport_name=$0 ;;
*) _shport_name='sh' ;;
esac

case ${1-} in
-c | -[eux]c)
	case ${2--} in
	[-+]*) ;;
	*)
		test "$#" -gt 2 || set -- "$@" "$_shport_name"
		exec "$_shport_bash" -O xpg_echo "$@"
		;;
	esac
	;;
[!-+]*) test ! -f "$1" || exec "$_shport_bash" -O xpg_echo "$@" ;;
esac

# Only bash can start a program under another name, so the other calls cost one more start of it.
# shellcheck disable=SC2016 # for that bash to expand
exec "$_shport_bash" -pc 'exec -a "$0" "$@"' "$_shport_name" "$_shport_bash" -O xpg_echo "$@"
