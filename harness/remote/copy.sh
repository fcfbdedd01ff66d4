# shellcheck shell=sh
# shellcheck disable=SC3013 # POSIX has had -nt since 2024, and most shells for far longer
#
# The far side's part in copying the project. These run in the folder that is
# kept between runs, which holds "tree", "manifest", "stamp" and "set-up".

# Prints the manifest, and tells which of its lines a test has made untrue.
shport_inspect () {
	test -f manifest && test -f stamp || return 0
	test ! -f set-up || shport_tell set-up "$(cat set-up)"
	cat manifest
	shport_count=0
	# shellcheck source=/dev/null
	. ./manifest
}

# A line of the manifest is a call of one of these, with a signature and a path.
file () {
	shport_is_unchanged "$2" && ! test -x "$2"
	shport_note_damage
}

program () {
	shport_is_unchanged "$2" && test -x "$2"
	shport_note_damage
}

folder () {
	test -d "$2" && test ! -h "$2" && test -w "$2"
	shport_note_damage
}

link () {
	test -h "$2"
	shport_note_damage
}

# With a test that has no -nt, as in posh, every file counts as changed.
shport_is_unchanged () {
	test -f "$1" && test ! -h "$1" || return
	test "$1" -nt stamp
	test $? = 1
}

shport_note_damage () {
	test $? = 0 || shport_tell damaged "$shport_count"
	shport_count=$((shport_count + 1))
}

# Whatever is written from now on is newer than the stamp, also where times count in seconds.
shport_stamp () {
	: >stamp
	for shport_count in 1 2 3 4 5 6 7 8 9 10 11 12
	do
		: >now
		! test now -nt stamp || break
		sleep 0.1 2>/dev/null || sleep 1
	done
}
