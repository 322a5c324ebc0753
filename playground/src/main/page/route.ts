/** A way through a reduction: so many moves, of which the user has chosen some. */
export class Route {
  constructor(
    readonly length = 0,
    private readonly choices: readonly [move: number, position: number][] = [],
  ) {}

  /** The same way, cut short, or gone on with by the strategy. */
  withLength(length: number): Route {
    const kept = this.choices.filter(([move]) => move < length);
    return new Route(Math.max(0, length), kept);
  }

  withChoice(position: number): Route {
    return new Route(this.length + 1, [...this.choices, [this.length, position]]);
  }

  /** As a worker takes it. */
  get values(): [moves: number, choices: Int32Array] {
    return [this.length, Int32Array.from(this.choices.flat())];
  }
}
