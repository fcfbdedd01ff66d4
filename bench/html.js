// The HTML report at scale: its size, and how long Chromium takes to open it and to paint the answer to each action.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { findSystemProgram } from '../dist/harness/host/programs.js'
import { createFormatContext } from '../dist/harness/results/format-context.js'
import { formatHtml } from '../dist/reports/formats/html/html.js'
import { makeReport, platforms, sizes } from './make-report.js'

const rounds = 3

/** Each starts from the whole report: a control, and the value to give it if it is not to be clicked. */
const actions = {
  'search': ['.search', 'merge tree'],
  'differs': ['.questions :nth-child(4)'],
  'prerequisite': ['select', 'PREREQ_7'],
  'platform': ['.platforms input'],
  'open a file': ['.map tbody button'],
}
const clearFilters = ['.platforms button']

const executablePath = findSystemProgram('chromium')
if (!executablePath) throw new Error('This benchmark needs chromium.')
const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]
const browser = await chromium.launch({ executablePath, args })
const folder = mkdtempSync(join(tmpdir(), 'bench-'))
try {
  for (const size of sizes) {
    const report = makeReport(size)
    const start = performance.now()
    const html = formatHtml(report, createFormatContext(report))
    const writing = Math.round(performance.now() - start)
    const path = join(folder, `${size.files}.html`)
    writeFileSync(path, html)
    console.log(
      `${size.files} files, ${size.files * size.cases} cases, ${platforms.length} platforms: ${(html.length / 1e6).toFixed(2)} MB, written in ${writing} ms`,
    )
    const times = []
    for (let round = 0; round < rounds; round++) times.push(...(await measure(path)))
    for (const name of ['open', ...Object.keys(actions)]) {
      const best = clock => Math.round(Math.min(...times.filter(time => time.name === name).map(time => time[clock])))
      console.log(
        `  ${name}, best of ${rounds}: ${best('wall')} ms, with ${best('cpu')} ms of CPU on the page's thread`,
      )
    }
  }
} finally {
  await browser.close()
  rmSync(folder, { recursive: true })
}

async function measure(path) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  await page.addInitScript(() => {
    window.painted = () =>
      new Promise(resolve => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))))
    window.opened = (async () => {
      while (!document.querySelector('.map table')) await window.painted()
      return window.painted()
    })()
  })
  // On a busy machine the page's own CPU time says more than the clock.
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const readCpu = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value

  await page.goto(pathToFileURL(path).href)
  const times = [{ name: 'open', wall: await page.evaluate(() => window.opened), cpu: await readCpu() }]
  for (const [name, action] of Object.entries(actions)) {
    const cpuBefore = await readCpu()
    times.push({ name, wall: await page.evaluate(act, action), cpu: (await readCpu()) - cpuBefore })
    await page.evaluate(act, clearFilters)
  }
  await page.close()
  return times
}

/** Runs in the page. */
async function act([selector, value]) {
  const control = document.querySelector(selector)
  const start = performance.now()
  if (value) {
    control.value = value
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type))
  } else control.click()
  return (await window.painted()) - start
}
