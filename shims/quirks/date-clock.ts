// Moves between seconds and the local calendar. GNU's date is asked, since it knows every form of TZ.
import { ask } from '../wrapper/code.js'
import { Refusal, type Context } from '../wrapper/model.js'

export const monthNames = ['january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november', 'december']
export const dayNames = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday']

/** A local time is a Date whose UTC fields are the local ones. */
export class LocalClock {
  constructor(private readonly context: Context, private readonly zone: Record<string, string>) {}

  toLocal(seconds: number): Date {
    const text = ask(this.context, 'date', ['-d', `@${seconds}`, '+%Y-%m-%dT%H:%M:%SZ'], this.zone)
    if (!text) throw new Refusal('invalid time')
    return new Date(text)
  }

  toSeconds(local: Date): number {
    // A time that summer time leaps over is read as an hour later.
    for (const shift of [0, 3_600_000]) {
      const time = new Date(local.getTime() + shift)
      const text = Number.isNaN(time.getTime()) ? undefined : ask(this.context, 'date', ['-d', time.toISOString().slice(0, -5), '+%s'], this.zone)
      if (text) return Number(text)
    }
    throw new Refusal('nonexistent time')
  }
}
