// Which of Debian's packages has a program. Each is in Debian 12 under this name.
import { uutilsTools } from '../../shims/inspect/uutils.js'
import { findUsualName } from '../../shims/tools/homebrew.js'

const listNames = (names: string): string[] => names.split(' ')

/** Every Debian system has these. A job has Node too, since shport needs it. */
const alwaysThere = [
  ...uutilsTools,
  ...listNames('awk bash cmp dash diff egrep fgrep find flock getopt grep gzip hostname sed setsid tar xargs'),
  ...listNames('diffutils findutils node npm'),
]

const namedAsTheirPackage = listNames(
  'autoconf automake bats bc bison bmake busybox bzip2 cmake cpio curl dc ed expect file fish flex g++ gawk gcc ' +
    'gettext git jq ksh less lsof m4 make mawk mksh openssl patch pax perl posh python3 rsync ruby shellcheck ' +
    'sqlite3 strace sudo tcsh time tmux tree unzip wget xxd yash zip zsh zstd',
)

const otherPackages: Readonly<Record<string, string>> = {
  'bsdextrautils': 'col column hexdump',
  'bsdutils': 'script',
  'gcc': 'cc',
  'gettext': 'msgfmt',
  'gettext-base': 'envsubst',
  'gnupg': 'gpg',
  'ksh': 'ksh93',
  'libarchive-tools': 'bsdtar',
  'openssh-client': 'scp ssh ssh-keygen',
  'perl': 'prove shasum',
  'procps': 'free pgrep pkill ps',
  'rust-coreutils': 'coreutils',
  'unzip': 'zipinfo',
  'xz-utils': 'xz',
}

/** Undefined if it is not known. */
export function findPackagesOf(name: string): string[] | undefined {
  const tool = findUsualName(name) ?? name
  if (alwaysThere.includes(tool)) return []
  if (namedAsTheirPackage.includes(tool)) return [tool]
  const [other] = Object.entries(otherPackages).find(([, tools]) => listNames(tools).includes(tool)) ?? []
  return other === undefined ? undefined : [other]
}
