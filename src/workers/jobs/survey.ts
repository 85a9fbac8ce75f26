import { addSurvey, type SurveyImport } from '#core/import/survey/sheet'
import type { Project } from '#core/project/schema/index'

export function run({ project, sheet }: { project: Project; sheet: Uint8Array }): Promise<SurveyImport> {
  return addSurvey(project, sheet)
}
