// The HTML report, in a real browser.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { formatHtml } from '../../dist/reports/formats/html/html.js'
import { packReport } from '../../dist/reports/formats/html/pack.js'
import { needs } from '../support/needs.js'

const pass = { status: 'pass' }
const skip = name => ({ status: 'skip', reason: `missing ${name}`, missing: [name] })
const ran = (status, more) => ({ status, ms: 5, ...more })
const row = (name, host, macos) => ({ name, results: { host, macos } })
const quirks = {
  'date/no-d': { explanation: "macOS's date has no -d.", portable: 'Try `date -r`.', source: 'date(1)' },
}

const report = {
  format: 1,
  platforms: [
    { name: 'host', simulated: false },
    { name: 'macos', simulated: true, quirks, polyfills: ['awk'] },
  ],
  files: [
    {
      path: 't/date.sh',
      runs: {
        host: ran('pass'),
        macos: ran('fail', {
          log: 'logs/date.log',
          quirks: [{ id: 'date/no-d', call: 'date -d @1', count: 1, case: 'stamps' }],
        }),
      },
      cases: [
        row('stamps', pass, pass),
        row('stamps', pass, { status: 'fail', output: 'illegal option' }),
        row('sums', pass, { ...pass, polyfills: ['awk'] }),
      ],
    },
    {
      path: 't/perl.sh',
      runs: { host: ran('pass'), macos: ran('pass') },
      cases: [row('packs', pass, skip('PERL')), row('links', skip('SYMLINSK'), skip('SYMLINSK'))],
    },
    {
      path: 'other/svn.sh',
      runs: { host: ran('skip', skip('SVN')), macos: ran('skip', skip('SVN')) },
      cases: [],
    },
  ],
  baseline: { unexpected: [{ platform: 'macos', file: 't/perl.sh', case: 'packs' }], stale: [] },
}
const context = {
  locateLog: log => log,
  readLog: () => 'the last line',
  repeatCommand: (path, name) => `shport run --on ${name} ${path}`,
  knownPrereqs: ['SYMLINKS'],
}

const hostile = '</script><img src=x onerror="window.hacked=1"><!-- ##[error] &amp; "\'\u2028\u202e\x1b[31m'
const hostileShown = '</script><img src=x onerror="window.hacked=1"><!-- ##[error] &amp; "\'\ufffd\ufffd'
const hostileReport = {
  format: 1,
  partial: true,
  shard: { index: 1, count: 2, split: hostile },
  filtered: { files: [hostile] },
  warnings: [hostile],
  platforms: [
    {
      name: hostile,
      simulated: true,
      quirks: { [hostile]: { explanation: hostile, portable: hostile, source: hostile } },
    },
  ],
  files: ['__proto__', hostile].map(text => ({
    path: text,
    runs: {
      [hostile]: ran('error', { reason: text, output: text, log: text, quirks: [{ id: text, call: text, count: 1 }] }),
    },
    cases: [{ status: 'fail', output: text }, skip(text)].map(result => ({
      name: text,
      results: { [hostile]: result },
    })),
  })),
}
const hostileContext = { ...context, readLog: () => hostile }

t.test("the file has nothing of users' that a parser or a CI runner would act on", async t => {
  t.notMatch(formatHtml(hostileReport, hostileContext), /<img|<!--|##\[|^\s*::|\u2028/m)
})

t.test('logs share a limited room, and those left out say so', async t => {
  const files = Array.from({ length: 3000 }, (_, index) => ({
    path: `t/${index}`,
    runs: { host: ran('error', { log: 'a.log' }) },
    cases: [],
  }))
  const evidence = packReport(
    { ...report, files },
    { ...context, readLog: () => `${'x'.repeat(30_000)}end` },
  ).files.flatMap(file => file.evidence)
  t.equal(
    evidence.reduce((sum, { logTail = '' }) => sum + logTail.length, 0),
    4 * 1024 * 1024,
  )
  t.match([evidence[0], evidence.at(-1)], [{ logTail: /end$/ }, { logLeftOut: true, repeat: /2999/ }])
})

t.test('in Chromium', needs('chromium'), async t => {
  const folder = mkdtempSync(join(tmpdir(), 'html-'))
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ]
  const browser = await chromium.launch({ executablePath: findSystemProgram('chromium'), args })
  t.teardown(async () => {
    await browser.close()
    rmSync(folder, { recursive: true })
  })
  const page = await browser.newPage({ viewport: { width: 900, height: 700 }, offline: true })
  const [requests, errors, opened] = [[], [], []]
  page.on('request', request => requests.push(request.url()))
  page.on('pageerror', error => errors.push(error.message))
  page.on('console', message => errors.push(message.text()))

  async function open(shown, { hash = '', using = context } = {}) {
    const path = join(folder, `${opened.length}.html`)
    writeFileSync(path, formatHtml(shown, using))
    opened.push(pathToFileURL(path).href)
    await page.goto(opened.at(-1) + hash)
    await page.waitForSelector('main')
  }
  const texts = async selector =>
    (await page.locator(selector).allTextContents()).map(text => text.replaceAll('\u200b', ''))
  const text = async selector => (await texts(selector)).join('|')
  const names = () => text('.map .name')
  // A real click waits for frames, and this file has little time.
  const click = selector => page.$eval(selector, target => target.click())
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)
  const hash = () => page.evaluate(() => location.hash)
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }

  await t.test('no difference is blamed for what fails on the host too', async t => {
    const [{ runs }] = report.files
    const cases = [row('stamps', { status: 'fail' }, { status: 'fail' })]
    await open({ ...report, files: [{ path: 'a', runs: { ...runs, host: ran('fail') }, cases }] })
    await click('.file td button')
    t.match(await text('dialog[open]'), 'also on macos (simulated)')
    await click('.tabs button:last-child')
    t.match(await text('dialog[open]'), 'It fails on host too')
    t.equal(await text('dialog[open] .hint'), '')
    await click('dialog[open] h3 button')
    t.match(await text('dialog[open]'), 'It fails on host too')
    t.equal(await text('dialog[open] .hint'), '')
  })

  await t.test('the overview says it all in marks and words', async t => {
    await open(report)
    t.match(await text('header'), '✗ Failed6 runs: 3 passed, 1 failed, 2 skipped')
    t.equal(await text('.map thead tr:first-child th'), 'File|host real|macos simulated')
    t.equal(await text('.map tbody td'), '✓ 3/3|✗ 2/3|◐ 1/2|○ 0/2|○ skip|○ skip')
    t.equal(await text('.totals td'), '◐ 4/5|✗ 2/5')
    t.equal(await text('.chart tbody tr > *'), 'SYMLINSK|1|1|SVN|1 file|1 file|PERL|0|1')
    t.strictSame(await texts('.findings li'), [
      't/perl.sh: packs on macos (simulated)',
      'SYMLINSK Did you mean SYMLINKS?',
      'SVN',
      'macos (simulated): 1 case ran on a polyfill (awk 1).',
    ])
    t.equal(await text('.unexpected'), '○ 0/2')
    await click('.alarming button')
    t.match(await text('dialog[open]'), 'does not allow this skip')
    await press('Escape')
  })

  await t.test('each filter', async t => {
    const answers = {
      'Failed': 't/date.sh|stamps',
      'Skipped': 't/perl.sh|packs|links|other/svn.sh',
      'Differs': 't/date.sh|stamps|t/perl.sh|packs',
      'Never run': 't/perl.sh|links|other/svn.sh',
    }
    for (const [label, expected] of Object.entries(answers)) {
      await click(`.questions :text("${label}")`)
      t.equal(await names(), expected, label)
    }
    t.equal(await text('.blockers'), ' never run: SYMLINSK| never run: SVN')
    await click('.platforms input')
    t.equal(await names(), 't/perl.sh|packs|links|other/svn.sh', 'a question is asked of the chosen platforms')
    await click(':text("Clear filters")')
    await page.fill('[aria-label=File]', 'other/')
    t.equal(await names(), 'other/svn.sh')
    await page.fill('[aria-label=File]', 'othe')
    t.equal(await text('[role=status]'), 'Nothing matches.')
    await click(':text("Clear filters")')
    await page.selectOption('select', 'SVN')
    t.equal(await names(), 'other/svn.sh')
    await click('.chart :text("PERL")')
    t.equal(await names(), 't/perl.sh|packs')
    await click(':text("Clear filters")')
    await page.fill('.search', 'PERL.sh symlin')
    t.equal(await names(), 't/perl.sh|links', 'words match a path and a reason together')
  })

  await t.test('by keyboard to a failure, and back by its link', async t => {
    await click(':text("Clear filters")')
    await page.focus('.platforms label:last-of-type input')
    await press('Tab', 'Enter', 'ArrowDown', 'ArrowDown', 'End', 'Enter')
    const detail = await text('dialog')
    for (const part of [
      '✗ fail on macos (simulated)',
      'illegal option',
      'date -d @1',
      'has no -d',
      'Portable: Try date -r.',
      'shport run --on macos t/date.sh',
      'the last line',
    ])
      t.match(detail, part)
    const link = await hash()
    await press('Escape')
    t.equal(await focused(), 'fail')
    await press('/', 's', 'u', 'm')
    t.equal(await names(), 't/date.sh|sums')
    t.equal(await hash(), '#q=sum')

    await open(report, { hash: link })
    t.equal(await text('dialog[open]'), detail)
    t.equal(await names(), 't/date.sh|stamps|stamps|sums|t/perl.sh|other/svn.sh')
  })

  await t.test('a link keeps the filters, and Back undoes one', async t => {
    await open(report, { hash: '#q=s&only=skipped&on=macos&file=t/*&prereq=PERL&page=9' })
    t.equal(await names(), 't/perl.sh|packs')
    t.strictSame(
      await page.$$eval('.controls :is(input, select)', controls =>
        controls.map(({ type, checked, value }) => (type === 'checkbox' ? checked : value)),
      ),
      ['s', 't/*', 'PERL', false, true],
    )
    await click(':text("Clear filters")')
    await page.goBack()
    await page.waitForSelector('.questions [aria-pressed=true]:text("Skipped")')
    t.equal(await names(), 't/perl.sh|packs')
  })

  await t.test('light, dark and narrow', async t => {
    const isDark = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)) < 128)
    t.equal(await isDark(), false)
    await page.emulateMedia({ colorScheme: 'dark' })
    t.equal(await isDark(), true)
    await click('.theme')
    t.equal(await isDark(), false)
    await page.setViewportSize({ width: 340, height: 600 })
    t.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth))
  })

  await t.test('a large report is drawn a part at a time', async t => {
    const cases = Array.from({ length: 250 }, (_, index) => ({ name: `case ${index}`, results: { host: pass } }))
    const files = Array.from({ length: 101 }, (_, index) => ({
      path: `t/${index}`,
      runs: { host: ran('pass') },
      cases,
    }))
    await open({ format: 1, platforms: [report.platforms[0]], files })
    t.equal((await texts('.file')).length, 100)
    await click('.pager :text("Next")')
    await click('.file button')
    t.equal(await hash(), '#page=2&open=t/100')
    await page.focus('.case:last-child button')
    await press('Enter')
    t.equal(await focused(), 'case 200')
    t.equal((await texts('.case')).length, 250)
  })

  await t.test('the first screen has the failures and the costliest skips', async t => {
    const platforms = Array.from({ length: 12 }, (_, index) => ({ name: `system${index}`, simulated: true }))
    const onEach = value => Object.fromEntries(platforms.map(({ name }) => [name, value]))
    const files = Array.from({ length: 1000 }, (_, index) => {
      const fails = index >= 990
      const result = fails ? { status: 'fail', output: `wrong ${index}` } : skip(index < 500 ? 'JGIT' : `P${index % 9}`)
      const cases = [pass, result].map(outcome => ({ name: 'twin', results: onEach(outcome) }))
      return { path: `t/${index}`, runs: onEach(ran(fails ? 'fail' : 'pass')), cases }
    })
    await page.setViewportSize({ width: 1280, height: 720 })
    const warnings = Array(20).fill('a warning')
    await open({ format: 1, platforms, files, warnings }, { using: { ...context, knownPrereqs: ['GIT'] } })
    for (const selector of ['.failures', '.chart table']) {
      const { x, y, width, height } = await page.locator(selector).boundingBox()
      t.ok(x + width <= 1280 && y + height <= 720, selector)
    }
    t.equal(
      await text('.failures li:first-child > *'),
      '✗ fail|t/990|twin|system0, system1, system2 and 9 more (simulated)',
    )
    t.equal(await text('.chart tbody tr:first-child th'), 'JGIT')
    t.notMatch(await text('.findings'), /mistyped|Did you mean/)
    t.equal(await text('.map tbody tr:first-child .name'), 't/990')
    await click('.failures > button')
    t.equal((await texts('.failures li')).length, 10)
    await click('.failures li:last-child button')
    t.match(await text('dialog[open]'), 'wrong 999')
  })

  await t.test('hostile names and logs stay text', async t => {
    const detail = new URLSearchParams([
      ['open', '__proto__'],
      ['open', hostile],
      ['show', hostile],
      ['at', hostile],
      ['on', 'constructor'],
    ])
    await open(hostileReport, { hash: `#${detail}`, using: hostileContext })
    t.strictSame(await texts('.map .name'), [...Array(3).fill('__proto__'), ...Array(3).fill(hostileShown)])
    t.strictSame(await texts('dialog pre'), Array(3).fill(hostileShown))
    t.equal(await text('.caveats strong'), 'Partial: |Shard 1 of 2: |Filtered: |Warning: ')
    await press('Escape')
    await click('.file td button')
    t.equal(await text('dialog[open] h2'), '__proto__')
    t.strictSame(await page.evaluate(() => [document.images.length, 'hacked' in window]), [0, false])
  })

  t.strictSame(errors, [], 'nothing was logged')
  t.strictSame(requests, opened, 'nothing was fetched but the pages')
  t.equal(
    await page.evaluate(
      () =>
        new Promise(resolve => {
          addEventListener('securitypolicyviolation', ({ effectiveDirective }) => resolve(effectiveDirective))
          document.head.append(Object.assign(document.createElement('style'), { textContent: 'p {}' }))
        }),
    ),
    'style-src-elem',
    'the policy is in force',
  )
})
