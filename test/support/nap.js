// For the cases that look for a process, or signal one. No other process can have its name.

/** Starts a copy of sleep, named $name, as process $pid. */
export const startNap =
  'name=nap$$x; cp /bin/sleep $name; ./$name 600 >/dev/null 2>&1 & pid=$!; trap "kill -9 $pid 2>/dev/null" EXIT; ' +
  'until ps -o args= -p $pid | grep -q "^./$name"; do :; done; '

/** The same for a script. */
export const startScript =
  'name=job$$x; mkfifo gate; printf "#!/bin/sh\\nread line <gate\\n" >$name; chmod +x $name; ' +
  './$name >/dev/null 2>&1 & pid=$!; exec 3>gate; '

/** Writes P for $pid and N for $name. */
export const hideNap = 'sed "s/$name/N/g; s/$pid/P/g"'
