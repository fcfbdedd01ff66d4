// shport calibrate
import { buffer } from 'node:stream/consumers'
import { printable } from '../../../base/text.js'
import { UsageError } from '../../../base/usage-error.js'
import type { Progress } from '../../calibrate/ask.js'
import { calibrate, writeCalibrationScript, type CalibrateOptions } from '../../calibrate/calibrate.js'
import { formatCalibration, isWhole } from '../../calibrate/format.js'
import { exitStatus } from '../terminal/exit-status.js'
import { watchInterrupts } from '../terminal/interrupts.js'
import { printJson, printWarning, writeLarge } from '../terminal/print.js'

export interface CalibrateFlags extends Partial<Pick<CalibrateOptions, 'on' | 'against' | 'tools' | 'isolation'>> {
  script?: boolean
  from?: string
  json?: boolean
  config?: string
}

export async function calibrateCommand({ script, from, json, against, ...flags }: CalibrateFlags): Promise<void> {
  if (script) return writeLarge([await writeCalibrationScript({ ...flags, against })])
  if (against === undefined) throw new UsageError('Name the simulation to check, as in --against macos.')
  // This is read before interrupts are watched, so that Ctrl-C ends the wait.
  const answers = from === '-' ? await buffer(process.stdin) : from
  const calibration = await calibrate({
    ...flags,
    against,
    answers,
    signal: watchInterrupts(),
    onProgress: showProgress,
  })
  for (const warning of calibration.warnings) printWarning(warning)
  if (json) printJson(calibration)
  else process.stdout.write(formatCalibration(calibration))
  if (!isWhole(calibration)) process.exitCode = exitStatus.wrongCall
  else process.exitCode = calibration.disagreements.length > 0 ? exitStatus.failure : exitStatus.fine
}

function showProgress({ platform, done, total }: Progress): void {
  if (!process.stderr.isTTY) return
  process.stderr.write(`\r\x1b[K${done < total ? `${printable(platform)}: ${done} of ${total} scripts` : ''}`)
}
