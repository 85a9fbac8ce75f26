import type { Sheet } from '../layout/sheet'
import type { Subject } from '../subject'
import { addMaps } from './maps'
import { InstallationPlan } from './plan'

/** Each floor's installation plan, and then its maps. */
export function addFloors(sheet: Sheet, subject: Subject, title: string): void {
  subject.project.floors.forEach((floor, index) => {
    new InstallationPlan(sheet, subject, floor).pages().forEach(({ orientation, drawing }, page) => {
      sheet.turn(orientation)
      if (index + page === 0) sheet.bookmark(title)
      if (page === 0) sheet.bookmark(floor.name, true)
      sheet.add(drawing)
    })
    if (subject.schedule.length > 0) addMaps(sheet, subject, floor)
    subject.source.onProgress?.((index + 1) / (subject.project.floors.length + 1))
  })
}
