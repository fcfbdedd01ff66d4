// The search and the filters.
import { labelPlatform, questionNames, type QuestionName } from '../../../model.js'
import { button, element, fill } from './dom.js'
import type { Page, Component } from './page.js'
import { fromTheTop, noFilters, picksCases, type View } from './view.js'

const questionLabels: Record<QuestionName, string> = {
  'failed': 'Failed',
  'skipped': 'Skipped',
  'differs': 'Differs',
  'never-run': 'Never run',
}
const suggestedFolders = 200

export function createControls({ packed, report, change }: Page): Component {
  const refilter = (changes: Partial<View>, replaces: boolean = false): void =>
    change({ ...fromTheTop, ...changes }, { replaces })

  const search = element('input', {
    'type': 'search',
    'class': 'search',
    'aria-label': 'Search',
    'placeholder': 'Search files, cases, reasons  ( / )',
  })
  search.addEventListener('input', () => refilter({ search: search.value }, true))
  addEventListener('keydown', event => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return
    event.preventDefault()
    search.focus()
    search.select()
  })

  const file = element('input', {
    'type': 'search',
    'aria-label': 'File',
    'placeholder': 'Folder or pattern*',
    'list': 'folders',
  })
  file.addEventListener('input', () => refilter({ file: file.value }, true))
  const folders = [...new Set(report.files.map(({ path }) => path.replace(/[^/]*$/, '')))]
    .filter(Boolean)
    .slice(0, suggestedFolders)

  const explanations = [...packed.runs, ...packed.results.flatMap(results => Object.values(results))]
  const prereqs = [...new Set(explanations.flatMap(({ missing = [] }) => missing))].sort()
  const prereq = element('select', { 'aria-label': 'Prerequisite' })
  const offer = (name: string): HTMLOptionElement =>
    Object.assign(element('option', {}, name || 'Any prerequisite'), { value: name })
  fill(prereq, ...['', ...prereqs].map(offer))
  prereq.addEventListener('change', () => refilter({ prereq: prereq.value }))

  const questions = [undefined, ...questionNames].map(only => ({
    only,
    control: button({}, () => refilter({ only }), only ? questionLabels[only] : 'All'),
  }))

  const platforms = report.platforms.map(platform => ({ platform, box: element('input', { type: 'checkbox' }) }))
  for (const { box } of platforms) {
    box.addEventListener('change', () => {
      const on = platforms.filter(entry => entry.box.checked).map(({ platform }) => platform.name)
      change({ on: on.length === platforms.length ? [] : on, page: 1 })
    })
  }

  const clear = button(
    { class: 'link' },
    () => {
      refilter(noFilters)
      search.focus()
    },
    'Clear filters',
  )

  return {
    root: element(
      'div',
      { class: 'controls', role: 'search' },
      element(
        'div',
        {},
        search,
        element(
          'div',
          { 'class': 'questions', 'role': 'group', 'aria-label': 'Show only' },
          ...questions.map(({ control }) => control),
        ),
        file,
        element('datalist', { id: 'folders' }, ...folders.map(value => element('option', { value }))),
        prereq,
      ),
      element(
        'div',
        { 'class': 'platforms', 'role': 'group', 'aria-label': 'Platforms' },
        ...platforms.map(({ platform, box }) => element('label', {}, box, labelPlatform(platform))),
        clear,
      ),
    ),
    update(view, { scope }) {
      if (search.value !== view.search) search.value = view.search
      if (file.value !== view.file) file.value = view.file
      // A link may name one that this report lacks.
      if (![...prereq.options].some(({ value }) => value === view.prereq)) prereq.append(offer(view.prereq))
      prereq.value = view.prereq
      for (const { only, control } of questions) control.setAttribute('aria-pressed', String(only === view.only))
      for (const { platform, box } of platforms) box.checked = scope.platforms.includes(platform)
      clear.hidden = !picksCases(view) && !view.file && view.on.length === 0
    },
  }
}
