import type { OwnProfiles } from '#bridge/bridge'
import type { Project } from '#core/project/schema/index'
import { applyProfile, profileFrom } from '#core/wifi/profiles/apply'
import { isProfileId, type Profile, PROFILES } from '#core/wifi/profiles/index'
import { uneditedName } from '../panels/requirements/figures'
import type { App } from './app.svelte'
import { callHost } from './host'
import { withLocalCountry } from './region'

/** The profiles on offer, built in and the user's own, and the country that new projects start in. */
export class Profiles {
  own = $state.raw<OwnProfiles>({ folder: '', profiles: [], problems: [] })
  /** Of the system's locale, if it names one. */
  region?: string

  constructor(private readonly app: App) {}

  /** The profile that some requirements name, edited since or not. */
  named(id = ''): Profile | undefined {
    return isProfileId(id) ? PROFILES[id] : this.own.profiles.find(({ name }) => name === uneditedName(id))
  }

  /** For a project that is new or just imported, never for one that was opened. */
  localised(project: Project): Project {
    return withLocalCountry(project, this.region)
  }

  /** Throws the reason if the profile cannot be applied, and then changes nothing. */
  apply(profile: Profile): void {
    this.app.editor.edit(`Use the ${profile.name} profile`, (project) => applyProfile(project, profile))
  }

  async load(): Promise<void> {
    await this.update('Your profiles could not be read', () => callHost('profiles', {}))
  }

  /** Keeps the open project's settings under a name, which the project then goes by. */
  async save(name: string): Promise<void> {
    const { app } = this
    const [profile, isStillOpen] = [profileFrom(app.committed, name), app.document.watch()]
    const saved = app.committed.requirements
    // Another window may have saved one meanwhile.
    await this.load()
    if (this.named(name) && !(await this.confirms('Replace', name))) return
    if (!(await this.update('The profile was not saved', () => callHost('saveProfile', { profile })))) return
    app.dialogs.say(`Saved the ${name} profile, for all your projects.`)
    if (isStillOpen() && app.committed.requirements === saved && saved.profile !== name)
      app.editor.edit('Name the profile', (project) => ({ ...project, requirements: profile.requirements }))
  }

  async delete(name: string): Promise<void> {
    if (await this.confirms('Delete', name))
      await this.update('The profile was not deleted', () => callHost('deleteProfile', { name }))
  }

  private async confirms(verb: string, name: string): Promise<boolean> {
    const text = 'That cannot be undone. Projects that use it keep their figures.'
    return (await this.app.dialogs.ask(`${verb} your profile “${name}”?`, text, [verb, 'Cancel'])) === verb
  }

  private async update(failure: string, call: () => Promise<OwnProfiles>): Promise<boolean> {
    const own = await this.app.dialogs.attempt(failure, call)
    if (own) this.own = own
    return own !== undefined
  }
}
