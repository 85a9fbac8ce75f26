import type { HTMLInputAttributes } from 'svelte/elements'

/** What a field shows: its value, the text that is being typed, or a text that was refused. */
export class FieldText {
  /** From the focus or a key until the text is handed on. Nothing from outside replaces this. */
  private typing = $state<string>()
  private readonly shown = $derived.by(() => this.valueAsText())
  /** The value, or a text that was refused. A new value from outside replaces it. */
  private settled = $derived({ text: this.shown, problem: '' })

  /** `submit` hands a changed text on, and may return the reason why it is refused. */
  constructor(
    private readonly valueAsText: () => string,
    private readonly submit: (text: string) => string | undefined,
  ) {}

  get text(): string {
    return this.typing ?? this.settled.text
  }

  set text(text: string) {
    this.typing = text
  }

  get problem(): string {
    return this.settled.problem
  }

  /** For the input with this id, in a `Field`. */
  attributes(id: string): HTMLInputAttributes {
    return {
      id,
      autocomplete: 'off',
      'aria-invalid': this.problem !== '',
      'aria-describedby': this.problem ? `${id}-problem` : undefined,
      onfocus: () => (this.typing = this.settled.text),
      onblur: () => queueMicrotask(() => (this.typing = undefined)),
      onchange: () => this.commit(),
      onkeydown: ({ key }) => key === 'Escape' && this.settle(),
    }
  }

  private commit(): void {
    const { text } = this
    const problem = text.trim() === this.shown ? undefined : this.submit(text.trim())
    this.settle(problem ? { text, problem } : undefined)
  }

  private settle(outcome = { text: this.shown, problem: '' }): void {
    this.typing = undefined
    this.settled = outcome
  }
}
