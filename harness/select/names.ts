// What a file's name says about whether it is a test.

export const numberedName = /^t\d{3,}.*\.sh$/
const testExtension = /\.(?:t|bats)$/
const scriptExtension = /\.(?:(?:ba|da|k|z)?sh|pl|py|rb|[cm]?js)$/
const testStem = /^(?:tests?|test[-_.A-Z\d].*|.+[-_.](?:test|spec)|.*[a-z\d]Test|t\d.*)$/
const leftOver = /(?:~|\.(?:orig|rej|bak|swp|in|log|trs|err|out|disabled|skip))$/

const helperWord = String.raw`(?:libs?|helpers?|functions|common|utils?)`
const helperWithin = new RegExp(
  String.raw`(?:^|[-_.])(?:${helperWord}|setup|teardown|sharness|runner|env|init)(?:[-_.]|$)`,
)
const runsOthers = String.raw`run|runner|all|run[-_]?(?:all|tests?)\w*|run-(?:all|tests?).*`
const chore = String.raw`(?:setup|teardown)(?:_dir|_suite)?|${runsOthers}|bootstrap|sharness`
const helperStem = new RegExp(
  String.raw`^(?:_.*|${chore}|aggregate.*|(?:lib|helpers?|setup)[-_].*|(?:.*[-_])?(?:${helperWord}|runner))$`,
)

const programFolder = 's?bin|libexec|stubs?|fakes?|mock|support|scripts|tools'
const dataFolder = 'data|files|inputs?|resources|assets'
const sidelineFolder = String.raw`examples?|docker|bench\w*|perf`
/** Folders whose scripts serve the tests, or have nothing to do with them. */
export const supportFolder = new RegExp(`^(?:${helperWord}|${programFolder}|${dataFolder}|${sidelineFolder})$`)

export function isCertainName(name: string): boolean {
  return numberedName.test(name) || testExtension.test(name)
}

export function hasScriptExtension(name: string): boolean {
  return scriptExtension.test(name) || testExtension.test(name) || name.endsWith('.test')
}

export function isTestName(name: string): boolean {
  return isCertainName(name) || testStem.test(readStem(name))
}

export function isLeftOver(name: string): boolean {
  return leftOver.test(name)
}

/** As in test-lib.sh. That alone makes no helper: test_utils.sh may test the utilities. */
export function hasHelperWord(name: string): boolean {
  return helperWithin.test(name)
}

export function isHelperName(name: string): boolean {
  return helperStem.test(readStem(name))
}

function readStem(name: string): string {
  return name.replace(scriptExtension, '')
}
