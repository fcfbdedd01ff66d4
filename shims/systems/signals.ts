// The signals of macOS and FreeBSD, which number some of them otherwise than Linux does.

/** From number 1 on, as in each system's sys/signal.h. */
export const bsdSignals: readonly string[] = (
  'HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM URG STOP TSTP CONT CHLD TTIN TTOU IO XCPU ' +
  'XFSZ VTALRM PROF WINCH INFO USR1 USR2'
).split(' ')

/** Linux lacks these, so two that only Linux has stand in. prologue.sh has the same pairs. */
const standIns: Readonly<Record<string, string>> = { EMT: 'STKFLT', INFO: 'PWR' }
const otherwiseNumbered = /^(?:7|1[026-9]|2[039]|3[01])$/

export function isNumberedOtherwise(word: string): boolean {
  return otherwiseNumbered.test(word)
}

/** Linux's name for a signal as a script for those systems writes it. Undefined if it can stay as it is. */
export function nameOnLinux(word: string): string | undefined {
  const name = isNumberedOtherwise(word) ? bsdSignals[Number(word) - 1] : undefined
  return standIns[name ?? word.replace(/^SIG/, '')] ?? name
}
