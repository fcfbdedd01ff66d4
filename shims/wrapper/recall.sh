# shellcheck shell=sh
#
# A wrapper's first lines. The translator may have left its reply to this very call in a memo. If so, the shell never
# reads the rest of the wrapper.

_shport_code=
_shport_line="$*"
_shport_memo=$_shport_id.${#_shport_line}
# Once shport has ended, another user could make a folder of this name.
# shellcheck disable=SC3067 # dash and bash have it
test -O "$_shport_desk" || _shport_desk=
if test -n "$_shport_desk" && test -z "${SHPORT_LIFTED-}" && test -f "$_shport_desk/$_shport_memo"
then
	# shellcheck source=/dev/null
	command . "$_shport_desk/$_shport_memo"
	test -z "$_shport_code" || { eval "$_shport_code"; exit; }
fi
