// Prepares a command that runs on the far side with this process's own streams.
import { isatty } from 'node:tty'
import { defineJob, type Channel, type Job } from './job.js'
import type { Invocation } from './link.js'
import { quoteOnOneLine } from './session.js'

/** Its input is the user's, so its script goes ahead. The first shell ends it when the connection closes. */
export async function attachJob(job: Job, channel: Channel, signal: AbortSignal | undefined): Promise<Invocation> {
  const { connection, carrier } = channel
  const { runFolder, link } = connection
  const scratch = carrier.place(job.scratch)
  const lines = [
    `. ${runFolder}/far-side.sh`,
    "shport_newline='\n'",
    'shport_refuse () { echo "shport: $1" >&2; exit 127; }',
    await defineJob(job, channel, signal),
    `echo $$ >${runFolder}/foreground`,
    `shport_scratch=${scratch}`,
    'shport_job',
  ]
  const script = `mkdir ${scratch} && printf '%s\\n' ${quoteOnOneLine(lines.join('\n'))} >${scratch}/script`
  await connection.ask({ purpose: 'send the command there', script, signal })
  return link.attach(`${scratch}/script`, isatty(0) && isatty(1))
}
