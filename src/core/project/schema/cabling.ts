import { z } from 'zod'
import { id, point, type Stored, within } from './fields'

export const closet = z.looseObject({ id, name: z.string().optional(), at: point })

export const cabling = z.looseObject({
  slackM: within('lengthM').optional(),
  trayHeightM: within('heightM').optional(),
  pricePerM: within('price').optional(),
  mountPrice: within('price').optional(),
  currency: z.string().optional(),
})

/** Where the switches stand, and the cables end. */
export type Closet = Stored<typeof closet>
export type Cabling = Stored<typeof cabling>
