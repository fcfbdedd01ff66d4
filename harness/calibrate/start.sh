# shellcheck shell=sh
#
# Makes the scratch folder, and starts the runner there with a clean environment.

# Usage: write_script ID TEXT
write_script () {
	printf '%b\n' "$2" >"$1.sh"
}

fail () {
	echo "shport calibrate: $1" >&2
	exit 2
}

# Off Linux, packages stand apart from the system's own tools, and would answer in their place.
# A platform of shport's has chosen its PATH already.
if test -n "${1-}"
then
	PATH=$1
elif test -z "${SHPORT_PLATFORM-}" && test "$(uname -s)" != Linux
then
	PATH=/usr/bin:/bin:/usr/sbin:/sbin
fi

# The scripts may leave $PWD unquoted, so the folder's path must be a plain word.
LC_ALL=C
for parent in "${TMPDIR:-/tmp}" /tmp ''
do
	test -n "$parent" || fail "can't make a scratch folder. Set TMPDIR to a writable folder with a plain name."
	parent=$(CDPATH='' cd "$parent" 2>/dev/null && pwd -P) || continue
	case $parent in
	*[!A-Za-z0-9_./+-]*) continue ;;
	esac
	# mkdir fails on anything that is there already, so the folder is ours alone.
	for attempt in 1 2 3 4 5
	do
		scratch=${parent%/}/shport-calibrate.$$.$attempt
		(umask 077 && mkdir "$scratch") 2>/dev/null && break 2
	done
done

if ! { cd "$scratch" && print_runner >runner && write_scripts; }
then
	rm -rf "$scratch"
	fail "can't write in $scratch."
fi

set -- PATH="$PATH" TZ=UTC LC_ALL=C HOME="$scratch/home" TMPDIR="$scratch/tmp"
# A simulation tells bash its system by this.
# shellcheck disable=SC3028
case ${SHPORT_PLATFORM:+x}${OSTYPE:+x} in
xx) set -- "$@" OSTYPE="${OSTYPE-}" ;;
esac
exec env -i "$@" sh ./runner \
	"$scratch" "${SHPORT_CALIBRATE_LOGS-}" "${SHPORT_CALIBRATE_SECONDS:-30}" "${SHPORT_PLATFORM-}" </dev/null
