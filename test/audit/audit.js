// Audits a throwaway project, and gives each finding as "KIND FILE:LINE CASE".
import { audit } from '../../dist/harness/audit/audit.js'
import { makeProject } from '../support/project.js'

export async function auditProject(t, files, options) {
  const project = makeProject(t, files)
  const result = await audit({ from: project.root, isolation: 'path', ...options })
  const found = result.findings.map(({ kind, file, line, case: name }) =>
    [kind, line ? `${file}:${line}` : file, name].filter(Boolean).join(' '),
  )
  return {
    ...result,
    found,
    project,
    message: start => result.findings[found.findIndex(text => text.startsWith(start))]?.message,
  }
}
