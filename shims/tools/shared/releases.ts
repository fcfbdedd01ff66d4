// How macOS and FreeBSD write their releases, which are given here in semver's form.

/** __FreeBSD_version, such as 1501000 for 15.1. */
export function findFreebsdNumber(release: string): string {
  const [major = 0, minor = 0] = release.split('.').map(Number)
  return String(major * 100_000 + minor * 1000)
}

export function writeMacosVersion(release: string): string {
  return release.replace(/\.0$/, '')
}

/** A build's name follows no rule, so only those of the first public releases are known. */
const macosBuilds: Readonly<Partial<Record<string, string>>> = {
  '10.10.0': '14A389',
  '10.11.0': '15A284',
  '10.12.0': '16A323',
  '10.13.0': '17A365',
  '10.14.0': '18A391',
  '10.15.0': '19A583',
  '13.0.0': '22A380',
  '14.0.0': '23A344',
  '15.0.0': '24A335',
  '26.0.0': '25A354',
}

export function findMacosBuild(release: string): string | undefined {
  return macosBuilds[release]
}
