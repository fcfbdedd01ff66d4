/** Shell code that writes e.zip. */
export const emptyZip = String.raw`printf 'PK\005\006\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0' >e.zip`
