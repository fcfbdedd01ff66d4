# shellcheck shell=sh
#
# Usage: sh far-git.sh SOURCE STAND_IN OPTIONS SCRIPT [ARG...]
#        sh far-git.sh SOURCE STAND_IN OPTIONS '' COMMAND [ARG...]
#
# Starts one of Git's scripts on a real platform, where only the far side knows
# how Git was built. STAND_IN becomes a build folder with OPTIONS added.

build=${SHPORT_GIT_BUILD:-.}
unset SHPORT_GIT_BUILD
case $build in /*) ;; *) build=$1/$build ;; esac
test ! -f "$build/GIT-BUILD-DIR" || build=$(cat "$build/GIT-BUILD-DIR")
stand_in=$2
options=$3
shift 3

if test ! -f "$build/GIT-BUILD-OPTIONS"
then
	echo 'Git has not been built there. Give the platform a setup that builds it, such as "make".' >"${SHPORT_JOB}refusal"
	exit 127
fi

# Several scripts may do this at once, and the first link wins.
if test ! -d "$stand_in"
then
	mkdir "$stand_in.$$" &&
	ln -s "$build"/* "$stand_in.$$" &&
	rm "$stand_in.$$/GIT-BUILD-OPTIONS" &&
	{ cat "$build/GIT-BUILD-OPTIONS" && printf '\n%s' "$options"; } >"$stand_in.$$/GIT-BUILD-OPTIONS" ||
	exit
	ln -s "$stand_in.$$" "$stand_in" 2>/dev/null
fi

test -n "$1" || { shift && exec "$@"; }
# As "make test" does, this starts /bin/sh scripts with the shell that the build names.
# shellcheck source=/dev/null
shell=$(unset SHPORT_HOOK && . "$stand_in/GIT-BUILD-OPTIONS" && echo "${TEST_SHELL_PATH-}")
exec "${shell:-$SHPORT_SH}" "$@"
