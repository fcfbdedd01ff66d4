/** The file can't be started. The message names the cause and the mend. */
export class LaunchError extends Error {}
