// What an import warns of. Names from logs go into every warning, so each is made printable.
import { printable, shorten } from '../../base/text.js'

const warnings = {
  stopsEarly: 'The run or its log stops early, so later files may be missing',
  lacksPasses: 'It counts more results than were found, as it leaves out the tests that passed (import its folder)',
  uncounted: "A suite lists more cases than it counts, so one that shows as a pass may not have run, as jest's todo",
  unknownMark: 'Read as a pass, though it holds an element whose meaning is unknown',
  notResults: 'Passed over, as not test results',
  noLog: 'Left out, as there is a .counts or .exit file but no log (run with --tee or --verbose-log)',
  noExitStatus: 'No exit status was saved, so a bad exit after a whole output would not show',
  mixedUp: 'A file has no output under its heading. If this was "make -j", results may be under the wrong file: add -O',
  guessedEncoding: 'Not UTF-8, so read as Windows-1252 (--encoding names another code page)',
  notInProject:
    'Not among this project\'s test files, so the path may differ from that of "shport run" (see --prefix and --file)',
}

const subjectsShown = 5

/** Gathers one warning for each topic, however many files it is about. */
export class Notes {
  readonly #subjects = new Map<keyof typeof warnings, Set<string>>()

  add(topic: keyof typeof warnings, subject: string): void {
    this.#subjects.set(topic, (this.#subjects.get(topic) ?? new Set<string>()).add(subject))
  }

  has(topic: keyof typeof warnings): boolean {
    return this.#subjects.has(topic)
  }

  listWarnings(): string[] {
    return [...this.#subjects].map(([topic, subjects]) => {
      const shown = [...subjects]
        .slice(0, subjectsShown)
        .map(subject => shorten(subject, 200))
        .join(', ')
      const others = subjects.size > subjectsShown ? ` and ${subjects.size - subjectsShown} more` : ''
      return printable(`${warnings[topic]}: ${shown}${others}.`)
    })
  }
}
