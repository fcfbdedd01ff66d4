// The shell commands of a pipeline. They are the same on every service.
import { quote } from '../../base/shell-quote.js'
import { labelRunner, listColumns, type Remote } from './columns.js'
import type { Pipeline } from './pipeline.js'

/** Each job writes a folder of its own in here, so that all can be unpacked in one place. */
export const partsFolder = 'shport-parts'
export const reportFolder = 'shport-report'

export function installShport({ install }: Pipeline): string {
  return install.includes('${{') ? `eval ${quoteText(install)}` : install
}

export function installLibraries({ npmInstalls }: Pipeline): string[] {
  return npmInstalls.map(hideExpressions)
}

export function installPackages(packages: readonly string[], asRoot: string): string[] {
  if (packages.length === 0) return []
  const commands = ['update -qq', `install -y -qq --no-install-recommends ${packages.join(' ')}`]
  return commands.map(command => `${asRoot}apt-get ${command}`)
}

/** It reads MATRIX_PLATFORM and MATRIX_SHARD. */
export function runOnPlatform(pipeline: Pipeline): string {
  return runShard(pipeline, '--on "$MATRIX_PLATFORM"', '$MATRIX_PLATFORM')
}

/** It reads MATRIX_RUNNER and MATRIX_SHARD. */
export function runOnRunner(pipeline: Pipeline): string {
  const label = labelRunner('$MATRIX_RUNNER')
  return runShard(pipeline, `--on host --as "${label}"`, label)
}

/** It reads MATRIX_SHARD. */
export function runOnRemote(pipeline: Pipeline, { id, platform, column }: Remote): string {
  const label = column === platform ? '' : ` --as ${quoteText(column)}`
  return runShard(pipeline, `--on ${quoteText(platform)}${label}`, id)
}

/** `outputs` gives each format's redirection, or nothing for the job's log. */
export function mergeGateAndPublish(pipeline: Pipeline, outputs: Record<string, string>): string {
  const shport = nameShport(pipeline)
  const columns = listColumns(pipeline)
  const everyOutput = {
    terminal: '',
    html: `>${reportFolder}/report.html`,
    junit: `>${reportFolder}/junit.xml`,
    ...outputs,
  }
  const checkCommand = [shport, 'report', `${partsFolder}.json`, '--check', ...listSharedFlags(pipeline)].join(' ')
  return [
    'set -e',
    `mkdir -p ${reportFolder}`,
    `for logs in ${partsFolder}/*/logs; do test ! -d "$logs" || cp -R "$logs" ${reportFolder}; done`,
    `${shport} merge --expect ${quoteText(columns.join(','))} ${partsFolder}/* >${partsFolder}.json`,
    "# The gate's verdict goes into the report, so that every format shows it.",
    'gate=0',
    `${checkCommand} --format json >${reportFolder}/report.json || gate=$?`,
    ...Object.entries(everyOutput).map(([format, redirection]) =>
      `${shport} report ${reportFolder} --format ${format} ${redirection}`.trimEnd(),
    ),
    'test "$gate" = 0',
  ].join('\n')
}

function runShard(pipeline: Pipeline, platformFlags: string, part: string): string {
  const shardFlags = `--shard "$MATRIX_SHARD/${pipeline.shards.length}" --out "${partsFolder}/${part}-$MATRIX_SHARD"`
  return [
    nameShport(pipeline),
    'run',
    platformFlags,
    shardFlags,
    ...listSharedFlags(pipeline),
    ...pipeline.paths.map(quoteText),
  ].join(' ')
}

function nameShport({ shport }: Pipeline): string {
  return hideExpressions(shport)
}

function listSharedFlags({ config, baseline }: Pipeline): string[] {
  return Object.entries({ config, baseline }).flatMap(([flag, path]) =>
    path === undefined ? [] : [`--${flag} ${quoteText(path)}`],
  )
}

function quoteText(text: string): string {
  return hideExpressions(quote(text))
}

/** GitHub expands "${{" before any shell sees it. Closing and opening the quotes in its middle prevents that. */
function hideExpressions(quoted: string): string {
  return quoted.replaceAll('${{', () => "$''{{")
}
