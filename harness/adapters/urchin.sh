# shellcheck shell=sh
#
# Usage: sh urchin.sh 'FOLDER...' COMMAND [ARG...]
#
# Runs one of urchin's tests between the hooks of its folders, which are given
# outermost first, as "./.. .". As under urchin, a hook's status does not count.

# Usage: run_hooks FOLDER HOOK...
run_hooks () (
	CDPATH='' cd "$1" || exit
	shift
	for hook
	do
		if test -f "$hook" && test -x "$hook"
		then
			"./$hook" >"$hook_log" 2>&1 || show_failure "$hook" "$?"
		fi
	done
)

# Usage: show_failure HOOK STATUS
show_failure () {
	echo "$PWD/$1 exited with status $2:"
	cat "$hook_log"
} >&2

hook_log=${TMPDIR:-/tmp}/urchin-hook.$$
folders=$1
shift
export TEST_SHELL="${TEST_SHELL:-$SHPORT_SH}"

# At its time limit the test ends, and the hooks still put the tree back.
trap : TERM

entered=
for folder in $folders
do
	entered="$folder $entered"
	run_hooks "$folder" setup_dir setup
done

"$@"
test_status=$?

for folder in $entered
do
	run_hooks "$folder" teardown teardown_dir
done
rm -f "$hook_log"
exit "$test_status"
