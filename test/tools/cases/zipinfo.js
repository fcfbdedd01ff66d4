import { emptyZip } from '../empty-zip.js'

export default {
  'macos@10.10': [
    [`${emptyZip}; zipinfo e.zip | sed 1q`, 'Archive:  e.zip   22 bytes   0 files\n', 'zipinfo/one-line-header'],
  ],
}
