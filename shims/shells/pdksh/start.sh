# shellcheck shell=sh
#
# The first lines of OpenBSD's sh. The translator's answer starts the player.

case $0 in
/bin/sh | /usr/bin/sh) _shport_name=$0 ;;
*) _shport_name='sh' ;;
esac

# Another user may be unable to read the prologue, or the edited copies.
test -r "$_shport_prologue" || exec "$_shport_player" "$@"
# shellcheck disable=SC3067 # dash and bash have it
test -O "$_shport_desk" || exec "$_shport_player" "$@"
