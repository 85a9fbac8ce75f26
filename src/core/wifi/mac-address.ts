/** In lower case with colons, from any usual notation. */
export function normaliseMac(text: string): string | undefined {
  const digits = text.toLowerCase().replace(/[:.\s-]/g, '')
  return /^[\da-f]{12}$/.test(digits) ? digits.replace(/..(?!$)/g, '$&:') : undefined
}
