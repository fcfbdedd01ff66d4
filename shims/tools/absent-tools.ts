// The portable form of tools that systems lack. Each system's table says which it lacks.

export const insteadOfAbsent: Readonly<Record<string, string>> = {
  'tac': "Use sed -n '1!G;h;$p'.",
  'timeout': 'Run the command in the background, beside sleep and kill.',
  'nproc': 'Use getconf _NPROCESSORS_ONLN.',
  'seq': 'Use a while loop, or awk.',
  'stat': 'Use wc -c, ls -ln or find.',
  'readlink': 'Read the target from ls -ld.',
  'realpath': 'Use cd -P and pwd.',
  'zipinfo': 'Guard the case with ZIPINFO.',
  '/bin/bash': 'Start the script with #!/usr/bin/env bash.',
}
