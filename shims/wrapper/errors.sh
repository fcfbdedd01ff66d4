# shellcheck shell=sh
#
# The fixed part of tools/shared/error-words.ts. It stands here since a reply is read byte by byte, and most calls never
# need it. A reply defines _shport_work.

# A script of sed -E that takes GNU's quotes from names. The apostrophe of "can't" follows no blank, so it opens nothing.
_shport_unquote="s/ \"([^\"]*'[^\"]*)\"/ \\1/g
s/ '(([^']|'\\\\'')*)'(:| |\\)|\$)/ \\1\\3/g
s/'\\\\''/'/g
s/\\xe2\\x80[\\x98\\x99]//g"

# Usage: _shport_filter_errors SED-SCRIPT ARGUMENT...
# Sets _shport_status. Where both streams go to one place, both take the same way there, to keep their order.
_shport_filter_errors () {
	_shport_script=$1
	shift
	_shport_output=9
	# shellcheck disable=SC3013 # dash and bash have it
	test -t 1 || test ! /dev/fd/1 -ef /dev/fd/2 || _shport_output=2
	{
		_shport_status=$({
			{ (_shport_work "$@") 2>&1 >&"$_shport_output" 8>&- 9>&-; echo $? >&8; } |
				LC_ALL=C "$_shport_sed" -uE "$_shport_script" >&2 8>&- 9>&-
		} 8>&1)
	} 9>&1
	: "${_shport_status:=1}"
}

# Usage: _shport_reword TOOL REWRITES FORMATS ARGUMENT...
# Returns only if the work failed. sed's "t" jumps if anything was replaced since the last "t".
_shport_reword () {
	_shport_script="/^$1: /!b
$_shport_unquote
trewrites
:rewrites
$2
s/^$1: cannot (access|open|remove|statx?|touch|read( directory| file system information for)?:?) /$1: /
s/^$1: (cannot|failed to) create (regular file|directory|fifo|symbolic link|hard link) /$1: /
s/^$1: failed to (access|open|remove( directory)?|get attributes of) /$1: /
s/^$1: (changing (permissions|ownership|group) of|setting times of) /$1: /
s/^$1: (can't read|couldn't open file|error reading|read error on|(open|read|stat) failed:) /$1: /
s/ for (reading|writing)(: [^:]*)\$/\\2/
tformats
:formats
$3"
	shift 3
	_shport_filter_errors "$_shport_script" "$@"
	test "$_shport_status" != 0 || exit 0
}
