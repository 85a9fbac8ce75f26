/** The objective Min-Ic (Cui, Li and Cheng, eq. 8a), and its slopes where radios are spread over channels. */
import { type Edge, buildGraph, weightedInterference } from './graph'
import type { Assignment, BandNetwork } from './network'
import { type Ranges, separation } from './orthogonality'

/** The paper's y: per node, its share of each of the network's channels. A node's shares sum to 1. */
export type Shares = readonly Float64Array[]

/** What a node pays when it is `apart` channels from another. */
interface Term {
  readonly other: number
  readonly apart: number
  readonly cost: number
}

export class Interference {
  /** For each channel, the channels near enough to interfere with it. */
  private readonly near: readonly (readonly { channel: number; apart: number }[])[]
  private readonly separations: readonly (readonly number[])[]
  private readonly suffered: readonly (readonly Term[])[]
  private readonly mutual: readonly (readonly Term[])[]
  /** Scratch: per separation and channel, the cost of being that far from the others' shares of it. */
  private readonly pressure: readonly Float64Array[]

  constructor(network: BandNetwork, { thresholdDbm, coefficients }: Ranges) {
    const { channels } = network
    this.separations = channels.map((a) => channels.map((b) => separation(a, b)))
    this.near = this.separations.map((row) =>
      row.flatMap((apart, channel) => (apart < coefficients.length ? [{ channel, apart }] : [])),
    )
    this.pressure = coefficients.map(() => new Float64Array(channels.length))

    const graph = buildGraph(network, thresholdDbm)
    const occurring = [...new Set(this.near.flat().map(({ apart }) => apart))]
    const termsOf = (costOf: (edge: Edge, coefficient: number) => number): Term[][] =>
      graph.map((edges) =>
        occurring.flatMap((apart) =>
          edges
            .map((edge) => ({ other: edge.other, apart, cost: costOf(edge, coefficients[apart]) }))
            .filter(({ cost }) => cost > 0),
        ),
      )
    this.suffered = termsOf(({ suffered }, coefficient) => weightedInterference(suffered, coefficient))
    this.mutual = termsOf(
      ({ suffered, caused }, coefficient) =>
        weightedInterference(suffered, coefficient) + weightedInterference(caused, coefficient),
    )
  }

  total(assignment: Assignment): number {
    let total = 0
    this.suffered.forEach((terms, node) => {
      const separations = this.separations[assignment[node]]
      for (const { other, apart, cost } of terms) if (separations[assignment[other]] === apart) total += cost
    })
    return total
  }

  /** Per channel, the derivative of the relaxed objective by a node's share of it. */
  slopes(node: number, shares: Shares): number[] {
    return this.expected(this.mutual[node], shares)
  }

  /** Per channel, the interference that a node would experience on it (definition 1). */
  experienced(node: number, shares: Shares): number[] {
    return this.expected(this.suffered[node], shares)
  }

  /** Summing by separation first makes a term cost one pass over the channels, not one over their pairs. */
  private expected(terms: readonly Term[], shares: Shares): number[] {
    const { pressure } = this
    for (const row of pressure) row.fill(0)
    for (const { other, apart, cost } of terms) {
      const row = pressure[apart]
      const theirs = shares[other]
      for (let channel = 0; channel < row.length; channel++) row[channel] += cost * theirs[channel]
    }
    return this.near.map((near) =>
      near.reduce((sum, { channel, apart }) => sum + pressure[apart][channel], 0),
    )
  }
}
