# shellcheck shell=sh
#
# illumos's sh. ksh93 is built there with System V's echo, and is older than the POSIX mode that turns braces off.

export _AST_FEATURES='UNIVERSE = att'

case $0 in
/bin/sh | /usr/bin/sh) _shport_name=$0 ;;
*) _shport_name='sh' ;;
esac

# $0 would be the path of the link.
case $#:${1-}:${2-} in
2:-c:[!-+]* | 2:-[eux]c:[!-+]*) set -- "$@" "$_shport_name" ;;
esac

exec "$_shport_ksh93" -o braceexpand "$@"
