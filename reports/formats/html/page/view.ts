// What the reader has chosen to see, and its form in the address, so that a link keeps it.
import { questionNames, type QuestionName } from '../../../model.js'

export interface View {
  search: string
  only: QuestionName | undefined
  /** Platforms. None means all. */
  on: string[]
  /** A path, a folder or a pattern with "*". */
  file: string
  prereq: string
  /** From 1. */
  page: number
  /** Files that the reader opened, and closed. */
  open: string[]
  closed: string[]
  detail: ResultAddress | undefined
}

/** A run, or one case in it. */
export interface ResultAddress {
  path: string
  platform: string
  case?: string
  /** Which case of that name, from 1. */
  occurrence?: number
}

/** A change that `replaces` leaves no step of its own for the Back button. */
export type ChangeView = (change: Partial<View>, options?: { replaces: boolean }) => void

export const fromTheTop: Partial<View> = { page: 1, open: [], closed: [] }
export const noFilters: Partial<View> = { ...fromTheTop, search: '', only: undefined, on: [], file: '', prereq: '' }

/** Whether it picks among cases, and not just among files and platforms. */
export function picksCases({ search, only, prereq }: View): boolean {
  return Boolean(search.trim() || only || prereq)
}

export function parseView(hash: string): View {
  const fields = new URLSearchParams(hash.slice(1))
  const readNumber = (name: string): number => Math.max(1, Math.floor(Number(fields.get(name))) || 1)
  const [path, platform] = [fields.get('show'), fields.get('at')]
  return {
    search: fields.get('q') ?? '',
    only: questionNames.find(name => name === fields.get('only')),
    on: fields.getAll('on'),
    file: fields.get('file') ?? '',
    prereq: fields.get('prereq') ?? '',
    page: readNumber('page'),
    open: fields.getAll('open'),
    closed: fields.getAll('closed'),
    detail:
      path === null || platform === null
        ? undefined
        : { path, platform, case: fields.get('case') ?? undefined, occurrence: readNumber('nth') },
  }
}

export function formatView({ search, only, on, file, prereq, page, open, closed, detail }: View): string {
  const unlessFirst = (number: number = 1): string | undefined => (number > 1 ? String(number) : undefined)
  const fields = {
    q: search || undefined,
    only,
    on,
    file: file || undefined,
    prereq: prereq || undefined,
    page: unlessFirst(page),
    open,
    closed,
    show: detail?.path,
    at: detail?.platform,
    case: detail?.case,
    nth: unlessFirst(detail?.occurrence),
  }
  const pairs = Object.entries(fields).flatMap(([name, values]) => [values ?? []].flat().map(value => [name, value]))
  return `#${new URLSearchParams(pairs).toString().replaceAll('%2F', '/')}`
}
