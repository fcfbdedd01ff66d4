// The HTML report at scale: its size, and how long Chromium takes to open it and to paint the answer to each action.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { findSystemProgram } from '../dist/harness/platform/host.js'
import { createFormatContext } from '../dist/harness/reports/context.js'
import { formatHtml } from '../dist/reports/formats/html.js'

const sizes = [{ files: 1000, cases: 30 }, { files: 10_000, cases: 30 }]
const rounds = 3
const platforms = ['host', 'no-perl', 'no-zipinfo', 'macos', 'freebsd', 'solaris', 'posix', 'busybox'].map(name => ({ name, simulated: name !== 'host' }))
const words = 'add branch clone commit diff empty fetch file index keeps log merge name object pack path refuses remote tag the tree with without'.split(' ')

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
const args = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync']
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
    console.log(`${size.files} files, ${size.files * size.cases} cases, ${platforms.length} platforms: ${(html.length / 1e6).toFixed(2)} MB, written in ${writing} ms`)
    const times = []
    for (let round = 0; round < rounds; round++) times.push(...await measure(path))
    for (const name of ['open', ...Object.keys(actions)]) {
      const best = clock => Math.round(Math.min(...times.filter(time => time.name === name).map(time => time[clock])))
      console.log(`  ${name}, best of ${rounds}: ${best('wall')} ms, with ${best('cpu')} ms of CPU on the page's thread`)
    }
  }
} finally {
  await browser.close()
  rmSync(folder, { recursive: true })
}

async function measure(path) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  await page.addInitScript(() => {
    window.painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))))
    window.opened = (async () => {
      while (!document.querySelector('.map table')) await window.painted()
      return window.painted()
    })()
  })
  // On a busy machine the page's own CPU time says more than the clock.
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const readCpu = async () => 1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value

  await page.goto(pathToFileURL(path).href)
  const times = [{ name: 'open', wall: await page.evaluate(() => window.opened), cpu: await readCpu() }]
  for (const [name, action] of Object.entries(actions)) {
    const cpuBefore = await readCpu()
    times.push({ name, wall: await page.evaluate(act, action), cpu: await readCpu() - cpuBefore })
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
  return await window.painted() - start
}

/** One case in ten has one of 40 prerequisites, and one in 200 fails somewhere with output of its own. */
function makeReport({ files, cases }) {
  let seed = 1
  const random = limit => (seed = seed * 48271 % 2147483647) % limit
  const onEach = make => Object.fromEntries(platforms.map(({ name }, index) => [name, make(name, index)]))
  function makeCase() {
    const prereq = random(10) === 0 && random(40) + 1
    const failsOn = random(200 * platforms.length)
    return {
      name: Array.from({ length: 8 }, () => words[random(words.length)]).join(' '),
      results: onEach((_, index) => {
        if (index === failsOn) return { status: 'fail', output: `expected ${random(1e6)}\n`.repeat(20) }
        return (prereq * 37) & (1 << index) ? { status: 'skip', reason: `missing PREREQ_${prereq}`, missing: [`PREREQ_${prereq}`] } : { status: 'pass' }
      }),
    }
  }
  return {
    format: 1,
    platforms,
    files: Array.from({ length: files }, (_, index) => {
      const rows = Array.from({ length: cases }, makeCase)
      const runs = onEach(name => ({ status: rows.some(({ results }) => results[name].status === 'fail') ? 'fail' : 'pass', ms: random(9000) }))
      return { path: `t/t${index}-${words[random(words.length)]}.sh`, runs, cases: rows }
    }),
  }
}
