# shellcheck shell=sh
# shellcheck disable=SC2154 # the line that loads this sets shport_mark
#
# All that shport does in a container or over ssh. Each shell there gets one
# line of commands on its standard input. The end of that input, whatever its
# cause, tells the shell to clean up.

# Usage: shport_tell WORD...
# The mark sets this apart from a test's output, wherever in a line it falls.
shport_tell () {
	printf '%s %s\n' "$shport_mark" "$*"
}

# Usage: shport_open NAME TEXT_OF_THIS_FILE
# Makes the run's folder, and holds it until the input ends.
shport_open () {
	for shport_tool in cat mkdir rm tar
	do
		command -v "$shport_tool" >/dev/null || { echo "it has no $shport_tool" >&2; return 1; }
	done
	for shport_parent in "${TMPDIR-}" /tmp /var/tmp /shport "${HOME-}" ''
	do
		# The path may have to pass through a login shell.
		case $shport_parent in '' | [!/]* | *[!A-Za-z0-9_./+-]*) continue ;; esac
		mkdir -m 700 "$shport_parent/$1" 2>/dev/null && break
	done
	test -n "$shport_parent" || { echo "it has no temporary folder that can be written to" >&2; return 1; }
	shport_run=$(cd "$shport_parent/$1" && pwd -P)
	trap : HUP PIPE
	if printf '%s\n' "$2" >"$shport_run/far-side.sh"
	then
		shport_describe
		exec 3<&0
		# A container's first process has to reap orphans, which "wait" does.
		(read -r shport_line <&3) &
		wait $!
	fi
	shport_end_strays
	shport_remove "$shport_run"
}

shport_describe () {
	shport_tell fact run "$shport_run"
	shport_tell fact kernel "$(uname -srm)"
	shport_tell fact release "$(shport_name_release)"
	shport_tell fact time "$(date +%s)"
	shport_user=$(id -u)
	shport_tell fact owner "$shport_user:$(id -g)"
	case $shport_user in
	0) shport_tell fact user root ;;
	*) shport_tell fact user "${USER:-$shport_user}" ;;
	esac
	for shport_name in HOME LOGNAME PATH SHELL TMPDIR USER XDG_CACHE_HOME
	do
		eval "shport_tell variable $shport_name \"\${$shport_name-}\""
	done
	shport_tell open
} 2>/dev/null

shport_name_release () {
	if test -r /etc/os-release
	then
		# shellcheck source=/dev/null
		. /etc/os-release && echo "${PRETTY_NAME-}"
	elif command -v sw_vers >/dev/null
	then
		echo "$(sw_vers -productName) $(sw_vers -productVersion)"
	fi
}

# Ends what is left of a command in the foreground, and of any test's daemons.
shport_end_strays () {
	shport_leader=
	test ! -f "$shport_run/foreground" || read -r shport_leader <"$shport_run/foreground"
	shport_found=$(shport_list_strays "$shport_leader" "$shport_run")
	shport_strays="$shport_found ${shport_leader:+-$shport_leader}"
	shport_signal TERM
	if test -n "$shport_found" || { test -n "$shport_leader" && kill -s 0 "$shport_leader"; }
	then
		sleep 1
	fi
	shport_signal KILL
} 2>/dev/null

# Usage: shport_supervise SCRATCH
# Runs the function shport_job. That stays in the foreground, since a shell
# makes background commands ignore SIGINT.
shport_supervise () {
	shport_scratch=$1
	shport_strays=-$$
	mkdir -p "$shport_scratch/T" || return
	exec 3<&0 4>&2 </dev/null 2>/dev/null
	trap : HUP INT PIPE TERM
	shport_watch &
	shport_watcher=$!
	# cat ends when the last child that may still print has ended.
	(
		trap : HUP INT PIPE TERM
		(exec 2>&4 3<&- 4>&- && shport_job)
		shport_status=$?
		test "$shport_status" = 0 || : >"$shport_scratch/failed"
		shport_tell exit "$shport_status" >&4
	) | (trap '' HUP INT TERM && exec cat)
	kill -s KILL "$shport_watcher"
	if test -f "$shport_scratch/strays"
	then
		shport_strays=$(cat "$shport_scratch/strays")
	else
		shport_signal TERM
	fi
	shport_finish
}

shport_watch () {
	trap '' HUP PIPE TERM
	read -r shport_line <&3
	shport_strays="$(shport_list_strays $$ "$shport_scratch") -$$"
	echo "$shport_strays" >"$shport_scratch/strays"
	shport_signal TERM
	sleep 2
	shport_finish
}

# Sends back what the hooks recorded, and ends everything, this shell included.
shport_finish () {
	for shport_file in "$shport_scratch/refusal" "$shport_scratch/prereqs" "$shport_scratch/counts"
	do
		shport_send
	done
	if test -f "$shport_scratch/failed"
	then
		for shport_file in "$shport_scratch"/output.*
		do
			shport_send
		done
	fi
	shport_tell end
	# An engine may drop what a process printed just before it died.
	read -r shport_line <&3
	shport_remove "$shport_scratch"
	shport_signal KILL
	exit
}

shport_send () {
	test -f "$shport_file" || return 0
	shport_tell file "${shport_file##*/}"
	test ! -s "$shport_file" || cat "$shport_file"
}

# Usage: shport_start FOLDER PROGRAM [ARG...]
shport_start () {
	# On Linux this tells the job's processes from all others.
	export SHPORT_JOB="$shport_scratch/"
	cd "$1" 2>/dev/null || shport_refuse "its folder, $1, is not there"
	shift
	command -v "$1" >/dev/null 2>&1 || shport_refuse "$1: command not found there"
	exec "$@"
}

shport_refuse () {
	printf '%s\n' "$1" >"$shport_scratch/refusal"
	exit 127
}

# Usage: shport_signal NAME
# The "--" is vital. procps's kill, which a shell with no builtin calls, reads
# "-TERM -1234" as -1, which means every process. It also takes a low group
# after -s for the signal, and dash's builtin takes "--" only after -s.
shport_signal () {
	for shport_stray in $shport_strays
	do
		case ${shport_stray#-} in '' | 0* | 1 | *[!0-9]*) continue ;; esac
		if PATH=/dev/null command -v kill >/dev/null
		then
			kill -s "$1" -- "$shport_stray"
		else
			kill -"$1" -- "$shport_stray"
		fi
	done
}

# Usage: shport_list_strays LEADER FOLDER
# Prints the processes outside LEADER's group that descend from it or, on Linux,
# from a job in FOLDER.
shport_list_strays () {
	shport_found=" $1 "
	# A BusyBox whose grep has -z reads no further than a NUL without it.
	shport_flags=-lF
	! echo x | grep -qz x || shport_flags=-lFz
	# shellcheck disable=SC2013 # these paths have no blanks
	for shport_file in $(grep "$shport_flags" "SHPORT_JOB=$2/" /proc/[0-9]*/environ)
	do
		shport_file=${shport_file%/environ}
		shport_found="$shport_found${shport_file#/proc/} "
	done
	test "$shport_found" != '  ' || return 0
	shport_table=$(shport_list_processes)
	shport_before=
	while test "$shport_found" != "$shport_before"
	do
		shport_before=$shport_found
		shport_found=$(printf '%s\n' "$shport_table" | shport_add_children)
	done
	printf '%s\n' "$shport_table" | while read -r shport_id shport_parent shport_group
	do
		case $shport_found in *" $shport_id "*) test "$shport_group" = "$1" || echo "$shport_id" ;; esac
	done
}

shport_add_children () {
	while read -r shport_id shport_parent shport_group
	do
		case $shport_found in
		*" $shport_id "*) ;;
		*" ${shport_parent:-none} "*) shport_found="$shport_found$shport_id " ;;
		esac
	done
	echo "$shport_found"
}

# Prints a line "ID PARENT GROUP" for each. Many images have no ps.
shport_list_processes () {
	test -r /proc/self/stat || { ps -A -o pid= -o ppid= -o pgid=; return; }
	for shport_file in /proc/[0-9]*/stat
	do
		read -r shport_line <"$shport_file" || continue
		# shellcheck disable=SC2086 # the fields after the name are numbers and a letter
		set -- ${shport_line##*') '}
		echo "${shport_line%% *} $2 $3"
	done
}

# Usage: shport_remove PATH...
shport_remove () {
	rm -rf "$@" 2>/dev/null && return
	for shport_file
	do
		test -h "$shport_file" || chmod -R u+rwx "$shport_file" 2>/dev/null
	done
	rm -rf "$@"
}
