/** The report as pages of shapes. The PDF paints these, and decides nothing. */
import { type Page, Sheet } from './layout/sheet'
import { Typesetter } from './layout/type'
import { addAssumptions } from './sections/assumptions'
import { addBill } from './sections/bill'
import { addCards } from './sections/cards'
import { addCover, type Contents } from './sections/cover'
import { addFloors } from './sections/floors'
import { addSchedule } from './sections/schedule'
import { addSurvey } from './sections/survey'
import { REPORT_SECTIONS, type SectionId } from './settings'
import { type ReportSource, Subject } from './subject'

/** A section with nothing to say adds nothing. */
const SECTIONS: Record<SectionId, (sheet: Sheet, subject: Subject, title: string) => void> = {
  floors: addFloors,
  schedule: addSchedule,
  cards: addCards,
  bill: addBill,
  survey: addSurvey,
  assumptions: addAssumptions,
}

export function layOutReport(source: ReportSource): Page[] {
  const subject = new Subject(source)
  const { title, customer, paper, omittedSections } = subject.settings
  const type = new Typesetter(source.measure)

  const body = new Sheet(paper, type)
  for (const section of REPORT_SECTIONS) {
    if (!omittedSections.includes(section.id)) SECTIONS[section.id](body, subject, section.title)
  }

  const frontOf = (length: number): Sheet => {
    const sheet = new Sheet(paper, type)
    addCover(sheet, subject, contentsOf(body, length))
    return sheet
  }
  // The contents need the front's own length, which their page numbers do not change.
  const front = frontOf(frontOf(1).drafts.length)
  const footer = [title, customer].filter(Boolean).join(' · ')
  const total = front.drafts.length + body.drafts.length
  return [...front.finish(footer, 0, total), ...body.finish(footer, front.drafts.length, total)]
}

function contentsOf({ drafts }: Sheet, before: number): Contents {
  return drafts.flatMap(({ bookmarks }, index) =>
    bookmarks.filter(({ isNested }) => !isNested).map(({ title }) => ({ title, page: before + index + 1 })),
  )
}
