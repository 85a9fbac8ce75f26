/** The files that lie beside a project in its zip: floor images and the report's logo. */
import { idSource } from './edits'
import type { Project } from './schema/index'

export type Attachments = Readonly<Record<string, Uint8Array>>

export function attachmentsUsedBy({ floors, report }: Project): string[] {
  return [...floors.flatMap(({ image }) => image?.file ?? []), ...(report?.logo ? [report.logo] : [])]
}

/** A numbered name in `folder` that is not in use, with the extension of `original`. */
export function attachmentName(attachments: Attachments, folder: string, original: string): string {
  const stems = Object.keys(attachments).map((name) => ({ id: name.replace(/\.\w+$/, '') }))
  return idSource(folder, stems)() + (/\.\w+$/.exec(original)?.[0].toLowerCase() ?? '')
}
