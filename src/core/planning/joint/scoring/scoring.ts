import type { Merit } from '../aims'
import type { Change } from '../draft'

/** Follows a plan through changes. It starts with only the locked access points. */
export interface Scoring {
  /**
   * The merit after a change, which must then be kept or undone. It may be null if, by signal alone, more than
   * `tolerated` clients are missing.
   */
  attempt(change: Change, tolerated: number): Merit | null
  keep(): void
  undo(): void
}
