# shellcheck shell=sh
#
# A wrapper knows nothing of its tool. It sends its arguments to the translator, and runs the shell code that comes
# back. docs/development.md gives the protocol.

# Needs the request open on descriptor 9, the bell on 8, and 7 to spare.
_shport_ask () {
	# The wait takes standard input's place, so the translator finds that here.
	command exec 7<&0
	printf '%s\000' "$#" "$_shport_facts" "$_shport_memo" "${SHPORT_LIFTED-}" "$@" >&9 || return
	# With the translator as the bell's only writer, its death ends the wait.
	command exec 8<"$_shport_bell" || return
	echo "$$" 1<>"$_shport_desk/door" || return
	while test -e "$_shport_request" && read -r _shport_line
	do
		:
	done <&8
	while IFS='' read -r _shport_line
	do
		case $_shport_code$_shport_line in
		'# long')
			# shellcheck source=/dev/null
			command . /dev/fd/9 || command eval "$(exec "$_shport_cat")"
			return
			;;
		*) _shport_code="$_shport_code$_shport_line
" ;;
		esac
	done <&9
}

_shport_request=$_shport_desk/$$
_shport_bell=$_shport_desk/bell$(($$ % _shport_bells))
if test -n "$_shport_desk"
then
	# Under "ulimit -f" the request can't be written, and that must not kill.
	trap '' XFSZ
	set -C
	{ true >"$_shport_request" && _shport_ask "$@" 9<>"$_shport_request" 8<>"$_shport_bell" 7<&2; } 2>/dev/null
	set +C
	trap - XFSZ
fi
test -n "$_shport_code" || _shport_code=$(_shport_exec_node translate "$_shport_facts" "$@") || exit
eval "$_shport_code"
