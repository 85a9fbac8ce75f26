/** An image becomes a floor's background and, if asked, its walls. */
import { cropOf, cropToBox, newImage } from '../project/image'
import { formatLength } from '../project/length'
import { RANGES } from '../project/schema/fields'
import type { FloorImage } from '../project/schema/index'
import { InputError } from '../util/errors'
import type { Pixels } from '../util/pixels'
import { formatNumber } from '../util/text'
import type { Doubt, Imported, ImportOptions, ImportRequest } from './importer'
import type { Label } from './page/vector-page'
import { projectFor } from './project'
import { scaleLabels } from './rooms/index'
import { imageScale, surveyImage } from './scale/image'
import type { Drawn } from './scale/judge'
import { detectWalls, MAX_PIXEL_M } from './walls-from-pixels/detect'
import { floorsOfImage } from './walls-from-pixels/floors'
import { checkGroups, groupedWalls } from './walls-from-pixels/groups'
import type { Reading } from './walls-from-pixels/reading'

/** Gives the answer that the same question had before, or else works it out. */
export type Remember = <T>(question: string, answer: () => T) => T

const afresh: Remember = (_, answer) => answer()

export interface RasterImage {
  readonly pixels: Pixels
  /** What is stored as the background. It has the size of `pixels`. */
  readonly file: { readonly bytes: Uint8Array; readonly extension: string }
  readonly metresPerPixel?: number
  /** Its text, in its pixels. */
  readonly labels?: readonly Label[]
  /** It is a page of a PDF or an SVG, which the user may take for a drawing. */
  readonly isOfPage?: boolean
  readonly remember?: Remember
}

/** The share of the time that guessing a scale takes, where it must be done. */
const GUESSING = 0.6

export function importImage(request: ImportRequest, raster: RasterImage): Imported {
  const { pixels, file, metresPerPixel, labels = [], remember = afresh } = raster
  const { options, onProgress } = request
  const given = options.metresPerPixel ?? metresPerPixel
  const isUnscaled = given === undefined
  const isDetecting = options.detectWalls ?? false
  const project = projectFor(request)
  const settings = { options, materials: project.materials }
  if (isDetecting) checkGroups(settings)

  const guessing = isUnscaled && isDetecting ? GUESSING : 0
  const survey = (): Drawn => surveyImage(pixels, labels, (done) => onProgress?.(guessing * done))
  const scale = guessing ? imageScale(remember('survey', survey), pixels.width, options) : null

  const unscaled = newImage(`floors/1.${file.extension}`, pixels.width, pixels.height)
  const image = cropToRegion(
    { ...unscaled, metresPerPixel: given ?? scale?.choices.metresPerPixel ?? unscaled.metresPerPixel },
    options,
  )
  const isTooCoarse = isDetecting && image.metresPerPixel > MAX_PIXEL_M
  const crop = cropOf(image)
  const detect = (): Reading =>
    detectWalls(pixels, image.metresPerPixel, {
      crop,
      labels,
      onProgress: (done) => onProgress?.(guessing + (1 - guessing) * done),
    })
  const question = JSON.stringify([image.metresPerPixel, crop])
  const found = isDetecting && !isTooCoarse ? groupedWalls(remember(question, detect), settings) : null
  const placed = scaleLabels(labels, image.metresPerPixel)
  const { floors, origins, regions, isSplit, ...sheet } = floorsOfImage(
    image,
    found?.walls ?? [],
    placed,
    options,
  )
  return {
    project: { ...project, floors },
    attachments: { [image.file]: file.bytes },
    choices: {
      metresPerPixel: image.metresPerPixel,
      detectWalls: isDetecting,
      regions,
      ...(found && { groups: found.groups, split: isSplit }),
      ...(isUnscaled && { isUnscaled, ...scale?.choices }),
    },
    ...((found ?? raster.isOfPage) && { artwork: { origins, strokes: [], labels: placed } }),
    doubts:
      options.detectWalls === undefined
        ? [noWallsYet(raster)]
        : [...(scale?.doubts ?? []), ...sheet.doubts, ...(found?.doubts ?? [])],
    assumed: [
      ...(isUnscaled ? (scale?.assumed ?? [guessedSize(image)]) : []),
      ...(found?.assumed ?? []),
      ...sheet.assumed,
    ],
    leftOut: isTooCoarse ? [tooCoarse(image)] : (found?.leftOut ?? []),
  }
}

/** Checks the scale, and crops to the region. */
function cropToRegion(image: FloorImage, { region }: ImportOptions): FloorImage {
  const { metresPerPixel, widthPx, heightPx } = image
  const { min, max } = RANGES.metresPerPixel
  if (!(metresPerPixel >= min && metresPerPixel <= max)) {
    throw new InputError(
      `A pixel cannot be ${metresPerPixel} m wide. Give a scale from ${min} to ${max} m per pixel.`,
    )
  }
  const part = region ? cropToBox(image, region) : image
  if (region && part === image) {
    const [width, height] = [widthPx, heightPx].map((px) => formatLength(px * metresPerPixel))
    throw new InputError(`The region misses the image. Choose one within its ${width} by ${height}.`)
  }
  return part
}

function noWallsYet({ isOfPage }: RasterImage): Doubt {
  const cause = isOfPage ? 'The plan on this page is a scan or a picture' : 'This is an image'
  return {
    text: `${cause}, so the floor has no walls yet. Have Plenum detect them (--detect-walls on the command line), or draw them over it.`,
    alternative: { label: 'Detect walls', options: { detectWalls: true } },
  }
}

function guessedSize({ widthPx, metresPerPixel }: FloorImage): string {
  return `The image has no scale, and was taken to be ${formatLength(widthPx * metresPerPixel, 'm', 0)} wide. Set the scale from a known length before planning.`
}

function tooCoarse({ metresPerPixel }: FloorImage): string {
  return `The walls: a pixel is ${formatNumber(100 * metresPerPixel)} cm wide, and they cannot be told from other lines above ${100 * MAX_PIXEL_M} cm. Check the scale, or use a sharper image.`
}
