// Scripts that are safe, but whose answers rest on the machine or the moment, and so could raise a false alarm.

/** These matter only where a script's output is compared. */
const causesOfOutput = {
  'the processor, or the exact release': [
    /\b(?:uname|isainfo|pagesize|vm_stat|PAGE_SIZE|OSTYPE|MACHTYPE|HOSTTYPE)\b/,
    /\b(?:osreldate|osproductversion|proc_translated)\b/,
    /^\w+ --version(?: 2>&1(?: >\/dev\/null)?)?$/,
  ],
  // Most systems' patch repeats the times in the diff's head.
  'the clock': [/\bpatch f p; echo/],
  // The marks after a mode in ls -l tell of attributes, which macOS adds as it likes.
  'the file system': [/\bdf .*NR == 2/, /\bdu (?:-h )?f\b/, /\bls -s/, /\bls -n\w* f \|/],
  "the machine's locales or processes": [/\blocale -a\b|en_US/, /\bps -p \$\$ \| sed -n 1p$/, /\bkern\.boottime\b/],
}

const causesOfAll = {
  'a terminal, or a long wait': [
    /\bpatch .*\bpatch -s f p >/,
    /\bsleep infinity/,
    /\btail -r?f\b/,
    /\bvm_stat 1/,
    /\bmkfifo \w; (?:install|timeout)/,
  ],
  // The scripts run in the background, where these can't be trapped.
  'how it was started': [/\b(?:SIG)?(?:INT|QUIT)\b/],
}

/** What the script's answer depends on, if it is not the system alone. */
export function findUnsteadiness({ text, uses }) {
  const causes = { ...causesOfAll, ...(uses.some(({ isRefused }) => !isRefused) && causesOfOutput) }
  return Object.keys(causes).find(cause => causes[cause].some(pattern => pattern.test(text)))
}
