import { emptyZip } from '../empty-zip.js'

export default {
  freebsd: [
    [`${emptyZip}; unzip -Z1 e.zip`, '', 'unzip/Z-only-lists-names'],
    [`${emptyZip}; unzip -Z e.zip`, false],
  ],
}
