# shellcheck shell=sh
#
# The first lines of macOS's bash and sh. The translator's reply calls one of these functions.

# Usage: _shport_start PROGRAM ARGUMENT...
# A BASH_SOURCE that bash inherits is a plain variable, which lets an edited copy put its file's name there.
_shport_start () {
	unset POSIXLY_CORRECT
	export _shport_prologue _shport_shown _shport_self="$0"
	# shellcheck disable=SC2016,SC3028 # bash expands it
	BASH_SOURCE='' BASH_ENV='$_shport_prologue' exec "$@"
}

# Usage: _shport_start_on_stream PROGRAM ARGUMENT...
# The code comes on $_shport_descriptor, and passes through Node with the arguments in $_shport_editor.
_shport_start_on_stream () {
	_shport_start "$_shport_bash" -pc "_node=\$1 _main=\$2; shift 2
		_edit () { NODE_OPTIONS= exec \"\$_node\" \"\$_main\" $_shport_editor; }
		exec $_shport_descriptor< <(_edit <&$_shport_descriptor 2>/dev/null)
		unset SHPORT_TAKEN_INPUT; exec \"\$@\"" bash "$_shport_node" "$_shport_main" "$@"
}

# Usage: _shport_start_plain ARGUMENT...
_shport_start_plain () {
	test "$_shport_tool" = bash || exec "$_shport_plain" -O xpg_echo "$@"
	exec "$_shport_plain" "$@"
}

case $0 in
/bin/sh | /usr/bin/sh) _shport_name=$0 ;;
*) _shport_name=$_shport_tool ;;
esac

# The model of ps shows these words in place of the host's. Linux limits the length of a variable.
_shport_shown=$_shport_tool
case ${1-} in
/* | ./*) _shport_shown=/bin/$_shport_tool ;;
esac
for _shport_line
do
	test "$((${#_shport_shown} + ${#_shport_line}))" -lt 4096 || break
	_shport_shown="$_shport_shown$_shport_separator$_shport_line"
done

# Another user could not keep a copy, and once shport has ended there is no prologue.
# shellcheck disable=SC3067 # dash and bash have it
test -O "$_shport_prologue" || _shport_start_plain "$@"
