# shellcheck shell=sh
#
# The first lines of FreeBSD's and NetBSD's sh. A call that can't hold a bashism starts bash at once, and any other is
# translated.

# Usage: _shport_start ARGUMENT...
_shport_start () {
	# These would keep bash from reading the prologue, which puts them back.
	test -z "${BASH_ENV+set}" || export _shport_bash_env="$BASH_ENV"
	test -z "${POSIXLY_CORRECT+set}" || export _shport_posixly_correct="$POSIXLY_CORRECT"
	unset POSIXLY_CORRECT
	command unset SHELLOPTS BASHOPTS 2>/dev/null
	# bash would fill these in, and make some read-only. The prologue drops those that are empty.
	# shellcheck disable=SC3028
	: "${UID=}${EUID=}${HOSTTYPE=}${MACHTYPE=}"
	# shellcheck disable=SC3028
	test "$_shport_system" = netbsd || export HOSTNAME="${HOSTNAME-}"
	export UID EUID HOSTTYPE MACHTYPE _shport_prologue _shport_signals _shport_system
	# shellcheck disable=SC2016 # bash expands it
	BASH_ENV='$_shport_prologue' exec "$_shport_player" "$@"
}

case $0 in
/bin/sh | /usr/bin/sh) _shport_name=$0 ;;
*) _shport_name='sh' ;;
esac

# Another user may be unable to read the prologue, and bash would go on without it.
test -r "$_shport_prologue" || exec "$_shport_plain" "$@"
# shellcheck disable=SC3067 # dash and bash have it
test -O "$_shport_desk" || _shport_start --norc "$@"

case ${1-}:${3-} in
*:[-+]*) ;;
-c:* | -ec:*)
	case ${2--} in
	[-+]* | *\(* | *\$[\{\[\"]* | *'[['* | *[]+]=* | *'<<<'* | *[0-9][0-9][\<\>]* | *[\}\&][\<\>]*) ;;
	*[\|\;]\&* | *\>\&[!0-9-]* | *'. '* | *' -v '* | *BASH* | *PIPESTATUS* | *SHELLOPTS*) ;;
	*coproc* | *exec* | *export* | *function* | *hash* | *local* | *printf* | *read* | *return*) ;;
	*echo*-[neE]* | */proc/* | */sys* | *select* | *set* | *time* | *trap* | *type* | *wait*) ;;
	*)
		test "$#" -gt 2 || set -- "$@" "$_shport_name"
		_shport_start --norc "$@"
		;;
	esac
	;;
esac
