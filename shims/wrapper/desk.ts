// The folder in which wrappers and the translator meet. wrapper.sh has these names too.
import { join } from 'node:path'

/** Callers share the bells, since a shell can't make a FIFO of its own without starting a program. */
export const bellCount = 16

export const locateDoor = (desk: string): string => join(desk, 'door')
export const locateBell = (desk: string, number: number): string => join(desk, `bell${number}`)
export const locateRequest = (desk: string, processId: number): string => `${desk}/${processId}`
