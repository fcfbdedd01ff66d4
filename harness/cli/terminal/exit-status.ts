export const exitStatus = { fine: 0, failure: 1, wrongCall: 2, interrupted: 130 } as const
