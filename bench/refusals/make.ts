/** `make.ts FILE` writes the costly file of that name or, for any other name, a sound office on A3. */
import { writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { COSTLY_FILES } from '../../test/support/costly-files'
import { contentOfSheet, officeSheet, pdfOfPages } from '../../test/support/sheets'

const path = process.argv[2]
const costly = COSTLY_FILES.find(({ name }) => name === basename(path))
const office = () => pdfOfPages([{ content: contentOfSheet(officeSheet({ ink: 'layer', walls: 'filled' })) }])
writeFileSync(path, costly?.make() ?? office())
