# shellcheck shell=sh
#
# Runs each script in an empty folder, and prints the answers. A call of "main" follows.

scratch=$1 quirk_logs=$2 limit=$3 platform=$4
running='' watchdog=''

fail () {
	echo "shport calibrate: $1" >&2
	exit 2
}

# Kills a child of ours, and its descendants if ps can list them. It is stopped first, so that it starts no more.
end_tree () {
	kill -s STOP "$1" || return
	ps -A -o pid -o ppid | while read -r child parent
	do
		test "$parent" != "$1" || (end_tree "$child")
	done
	kill -s KILL "$1"
}

clean_up () {
	trap '' HUP INT PIPE TERM
	test -z "$running" || end_tree "$running"
	test -z "$watchdog" || kill "$watchdog"
	cd / && { rm -rf "$scratch" || { chmod -R u+rwx "$scratch" && rm -rf "$scratch"; }; }
} 2>/dev/null

# Ends any script that has run for the limit.
watch () {
	last='' seconds=0
	while sleep 1 && test -e "$scratch/running" && kill -0 $$
	do
		read -r id pid <"$scratch/running" || continue
		test "$id" = "$last" || last=$id seconds=0
		seconds=$((seconds + 1))
		test "$seconds" -ge "$limit" || continue
		: >"$scratch/$id.late"
		end_tree "$pid"
	done
}

# Usage: run ID SHELL. A line that starts with @shport ends the script's output.
run () {
	(
		cd "$1" || exit
		test -z "$quirk_logs" || export SHPORT_QUIRK_LOG="$quirk_logs/$1"
		# This bounds a script that never stops writing. A simulated shell is less faithful under it.
		test -n "$platform" || ulimit -f 2048
		exec "$2" "../$1.sh"
	) </dev/null >"$1.out" 2>"$1.err" &
	running=$!
	echo "$1 $running" >running
	wait "$running"
	status=$? running='' error=''
	: >running
	test ! -e "$1.late" || status=late
	read -r error <"$1.err"
	printf '\n@shport answer %s %s %.200s\n' "$1" "$status" "$error" >>"$1.out"
}

fact () {
	printf '\n@shport fact %s %s\n' "$1" "$2"
}

# Its arguments are the programs that the scripts start.
describe_system () {
	fact scratch "$scratch"
	fact system "$(uname -s)"
	fact release "$(uname -r)"
	fact machine "$(uname -m)"
	fact macos "$(sw_vers -productVersion)"
	fact alpine "$(cat /etc/alpine-release)"
	fact tools "$({ ls --version; ls --help 2>&1; } | sed -n -e '/^BusyBox/p' -e '/^ls .*coreutils/p' | sed 1q)"
	fact utf8 "$(printf '\303\251' | LC_ALL=C.UTF-8 wc -m)"
	missing=''
	for program
	do
		command -v "$program" >/dev/null || missing="$missing $program"
	done
	fact missing "$missing"
}

# As hexadecimal digits, which mail and terminals leave alone.
print_answers () {
	echo "shport-calibration 1 begin"
	od -An -v -tx1 answers | while read -r first
	do
		read -r second
		# shellcheck disable=SC2086
		printf %s '~' $first $second '~
'
	done
	# shellcheck disable=SC2046
	echo "shport-calibration 1 end" $(wc -c <answers)
}

prepare () {
	trap clean_up EXIT
	trap 'exit 130' HUP INT PIPE TERM
	umask 022
	# On the BSDs a file gets its folder's group, which need not be one of the user's.
	{ chgrp "$(id -g)" .; chmod g-s .; } 2>/dev/null
	: >running
	chmod +x running
	test -x running || fail "programs can't start from $scratch. Set TMPDIR to another folder."
}

# Usage: main IDS CALLS PROGRAMS. Each is a list, and a call is ID:SHELL.
# shellcheck disable=SC2086
main () {
	mkdir home tmp $1 || fail "can't write in $scratch."
	describe_system $3 >facts 2>/dev/null
	watch >/dev/null 2>&1 &
	watchdog=$!
	for call in $2
	do
		run "${call%:*}" "${call#*:}" 2>/dev/null
	done
	cat facts ./*.out >answers || fail "can't write in $scratch."
	print_answers
}

prepare
