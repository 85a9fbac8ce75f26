/** The groups that lines are moved to when they share a layer or a pen with walls, and are none. */
export const ASIDE = {
  dashes: 'Dashed lines',
  frame: 'Frame and title block',
  letters: 'Text and small symbols',
  hatching: 'Hatching and stairs',
  furniture: 'Furniture',
  dimensions: 'Dimensions and grid lines',
  rails: 'Rails of porches',
  views: 'Sections and elevations',
}

export const ASIDE_GROUPS: readonly string[] = Object.values(ASIDE)
