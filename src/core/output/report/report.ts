/** The report as pages of shapes. The PDF paints these, and decides nothing. */
import { type ReportSource, ReportData } from './data'
import { type Page, PageFlow } from './layout/page-flow'
import { Typesetter } from './layout/type'
import { addAssumptions } from './sections/assumptions'
import { addBillOfMaterials } from './sections/bill-of-materials'
import { addCards } from './sections/cards'
import { addCover, type Contents } from './sections/cover'
import { addFloors } from './sections/floors'
import { addSchedule } from './sections/schedule'
import { addSurvey } from './sections/survey'
import { REPORT_SECTIONS, type SectionId } from './settings'

/** A section with nothing to say adds nothing. */
const SECTIONS: Record<SectionId, (flow: PageFlow, data: ReportData, title: string) => void> = {
  floors: addFloors,
  schedule: addSchedule,
  cards: addCards,
  bill: addBillOfMaterials,
  survey: addSurvey,
  assumptions: addAssumptions,
}

export function layOutReport(source: ReportSource): Page[] {
  const data = new ReportData(source)
  const { title, customer, paper, omittedSections } = data.settings
  const type = new Typesetter(source.measure)

  const body = new PageFlow(paper, type)
  for (const section of REPORT_SECTIONS) {
    if (!omittedSections.includes(section.id)) SECTIONS[section.id](body, data, section.title)
  }

  const frontOf = (length: number): PageFlow => {
    const flow = new PageFlow(paper, type)
    addCover(flow, data, contentsOf(body, length))
    return flow
  }
  // The contents need the front's own length, which their page numbers do not change.
  const front = frontOf(frontOf(1).drafts.length)
  const footer = [title, customer].filter(Boolean).join(' · ')
  const total = front.drafts.length + body.drafts.length
  return [...front.finish(footer, 0, total), ...body.finish(footer, front.drafts.length, total)]
}

function contentsOf({ drafts }: PageFlow, before: number): Contents {
  return drafts.flatMap(({ bookmarks }, index) =>
    bookmarks.filter(({ isNested }) => !isNested).map(({ title }) => ({ title, page: before + index + 1 })),
  )
}
