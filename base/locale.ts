/** Whether these variables choose UTF-8 for characters. */
export function choosesUtf8(variable: (name: string) => string | undefined): boolean {
  const locale = variable('LC_ALL') || variable('LC_CTYPE') || variable('LANG') || ''
  return /(?:^|\.)utf-?8(?:@|$)/i.test(locale)
}
