/** A fault in what the user supplied. Its message is written for them, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** An outcome as plain data. Errors lose their class and fields between threads and processes; this does not. */
export type Result<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly message: string; readonly isInputError: boolean }

export async function attempt<T>(work: () => T | Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    return { ok: false, message: messageOf(error), isInputError: error instanceof InputError }
  }
}

export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value
  throw result.isInputError ? new InputError(result.message) : new Error(result.message)
}
