// What goes when Perl goes.

/** PERL: the product's Perl features work. PERL_TEST_HELPERS: tests may call Perl. */
export const perlPrereqs = ['PERL', 'PERL_TEST_HELPERS'] as const

/** perl, perl5, perl5.36.0, perl5.36-x86_64-linux-gnu and the like. */
export function isPerlInterpreter(name: string): boolean {
  return /^(?:debug)?perl(?:\d[\w.-]*)?$/.test(name)
}

export const bytesToRecognisePerl = 512

/** By its #! line, or by the idiom that has sh hand the file to Perl. */
export function isWrittenInPerl(start: string): boolean {
  return (
    /^#![^\n]*[/\s]perl[\d.]*(?:\s|$)/.test(start) ||
    /^#![^]*^\s*(?:eval ['"])?exec \S*perl[\d.]* [^\n]*-\w*[Sx]\b/m.test(start)
  )
}

/** Programs that scripts call, and that come and go with Perl's package. */
export const perlsOwnPrograms = ['cpan', 'json_pp', 'perldoc', 'pod2man', 'prove', 'shasum']
