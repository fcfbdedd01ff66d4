// The quirks of one system, in the form that the awk asks for.
import satisfies from 'semver/functions/satisfies.js'
import { awkQuirks } from '../../dist/shims/polyfills/awk/quirks.js'

/** `system` is a name, perhaps with a release as in macos@10.10.0. nawk is Solaris without the old awk's quirks. */
export function differencesOf(system, fired) {
  const [name, release = '26.0.0'] = system.split('@')
  const holding = awkQuirks.filter(({ id, on }) =>
    name === 'nawk' ? on.solaris && !id.startsWith('awk/old-') : on[name] && satisfies(release, on[name]),
  )
  return { holds: id => holding.some(quirk => quirk.id === id), fired }
}
