import type { ReportData } from '../data'
import type { PageFlow } from '../layout/page-flow'
import { addMaps } from './maps'
import { InstallationPlan } from './plan'

/** Each floor's installation plan, and then its maps. */
export function addFloors(flow: PageFlow, data: ReportData, title: string): void {
  data.project.floors.forEach((floor, index) => {
    new InstallationPlan(flow, data, floor).pages().forEach(({ orientation, drawing }, page) => {
      flow.turn(orientation)
      if (index + page === 0) flow.bookmark(title)
      if (page === 0) flow.bookmark(floor.name, true)
      flow.add(drawing)
    })
    if (data.schedule.length > 0) addMaps(flow, data, floor)
    data.source.onProgress?.((index + 1) / (data.project.floors.length + 1))
  })
}
