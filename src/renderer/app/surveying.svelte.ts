import { type Remote, wrap } from 'comlink'
import type { Agreement, agreementOf } from '#core/prediction/survey/agreement'
import type { Calibrated } from '#core/prediction/survey/index'
import { describeSkipped } from '#core/prediction/survey/wording'
import type { Project } from '#core/project/schema/index'
import { attempt } from '#core/util/errors'
import { countOf } from '#core/util/text'
import type { App } from './app.svelte'
import { callHost } from './host'

/** The site survey: adding to it, how it agrees with the prediction, and the calibration that it gives. */
export class Surveying {
  /** Of the project as it was a moment ago. Null without a survey. */
  agreement = $state.raw<Agreement | null>(null)
  /** A calibration that waits to be accepted. */
  proposal = $state.raw<Calibrated | null>(null)
  private worker?: Remote<typeof agreementOf>
  private latest?: Project
  private isComparing = false
  private fits = 0

  constructor(private readonly app: App) {}

  /** Is told of every edit, and compares only the latest. */
  async follow(project: Project): Promise<void> {
    this.latest = project
    if (this.isComparing) return
    this.isComparing = true
    for (let compared; compared !== this.latest;) {
      compared = this.latest
      this.agreement = await this.compare(compared)
    }
    this.isComparing = false
  }

  async addSheet(): Promise<void> {
    const { dialogs, document, editor, view } = this.app
    const isStillOpen = document.watch()
    const survey = await dialogs.attempt('The survey could not be added', async () => {
      const file = await dialogs.chooseFile('survey')
      if (!file) return null
      // An edit made meanwhile would be lost when the result replaces the project.
      editor.hold()
      return callHost('addSurvey', { handle: file.handle, project: editor.committed }).finally(
        () => isStillOpen() && editor.release(),
      )
    })
    if (!survey || !isStillOpen()) return
    const { project, added, skipped } = survey
    if (added > 0) editor.edit('Add a survey', () => project)
    view.showsSurvey = true
    this.app.show('plan')
    const choice = await dialogs.ask(
      `Added ${countOf(added, 'measurement')}`,
      skipped.length > 0
        ? ['These rows were not used.', ...skipped.map(describeSkipped)].join('\n')
        : 'Every row was used.',
      added > 0 ? ['Close', 'Calibrate…'] : ['Close'],
    )
    if (choice === 'Calibrate…') await this.calibrate()
  }

  async calibrate(): Promise<void> {
    const { dialogs, committed } = this.app
    const fit = ++this.fits
    this.proposal = null
    dialogs.done = 0
    dialogs.task = 'calibration'
    const result = await attempt(() => callHost('calibrate', { project: committed }))
    if (fit !== this.fits) return
    if (result.ok) return void (this.proposal = result.value)
    dialogs.task = null
    await dialogs.ask('The model was not calibrated', result.message, ['OK'])
  }

  accept(): void {
    const { proposal } = this
    this.app.dialogs.task = null
    if (proposal) this.app.editor.edit('Calibrate', () => proposal.project)
  }

  cancel(): void {
    this.fits++
    this.app.dialogs.task = null
    if (!this.proposal) void attempt(() => callHost('cancel', {}))
  }

  /** A project that cannot be predicted has no agreement; the panel says why already. */
  private async compare(project: Project): Promise<Agreement | null> {
    if (!project.floors.some(({ survey }) => survey?.length)) return null
    this.worker ??= wrap(new Worker(new URL('./survey.worker.ts', import.meta.url), { type: 'module' }))
    return this.worker(project).catch(() => null)
  }
}
