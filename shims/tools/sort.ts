import { freebsdSource, textCmds } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

const bsdLong =
  'batch-size= buffer-size=/S check[=] compress-program= debug dictionary-order/d field-separator=/t ' +
  'files0-from= general-numeric-sort/g heapsort help human-numeric-sort/h ignore-leading-blanks/b ignore-case/f ' +
  'ignore-nonprinting/i key=/k merge/m mergesort mmap month-sort/M numeric-sort/n output=/o parallel= qsort ' +
  'radixsort random-sort/R random-source= reverse/r sort= stable/s temporary-directory=/T unique/u version ' +
  'version-sort/V zero-terminated/z'

const oldSortLong = bsdLong
  .split(' ')
  .filter(option => !/human|random|version-sort|^sort=|parallel|files0|debug/.test(option))
  .join(' ')

export const sort: ToolModel = {
  grammars: {
    macos: [
      {
        releases: '>=10.13',
        short: 'bcCdfghik:Mmno:RrsS:t:T:uVz',
        long: bsdLong,
        permutes: true,
        usageStatus: 2,
        source: textCmds('sort'),
      },
      {
        short: 'bcdfgik:mMno:rsS:t:T:uy:z',
        long: oldSortLong,
        permutes: true,
        usageStatus: 2,
        source: 'Apple text_cmds-88, sort (GNU sort 5.93)',
      },
    ],
    freebsd: {
      short: 'bcCdfghik:Mmno:RrsS:t:T:uVz',
      long: bsdLong,
      permutes: true,
      usageStatus: 2,
      source: freebsdSource('sort'),
    },
    solaris: {
      short: 'MS:T:bcdfik:mno:rt:uy::z:',
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: 'OpenSolaris cmd/sort/common/options.c',
    },
    posix: { short: 'Cbcdfik:mno:rt:u', permutes: true, usageStatus: 2, source: 'POSIX sort' },
  },
  insteadOf: {
    '-V': 'Sort numerically on each field, as in -t . -k1,1n -k2,2n.',
  },
  respell: { heapsort: [], mergesort: [], mmap: [], qsort: [], radixsort: [], y: [] },
}
