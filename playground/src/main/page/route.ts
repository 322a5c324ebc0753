/** A way through a reduction: so many moves, of which the user has chosen some. */
export class Route {
  constructor(
    readonly length = 0,
    private readonly choices: readonly [move: number, position: number][] = [],
  ) {}

  /** This route at another length: cut short, or extended by the strategy's own moves. */
  withLength(length: number): Route {
    const kept = this.choices.filter(([move]) => move < length);
    return new Route(Math.max(0, length), kept);
  }

  withChoice(position: number): Route {
    return new Route(this.length + 1, [...this.choices, [this.length, position]]);
  }

  /** The route in the form that is sent to a worker. */
  get values(): [moves: number, choices: Int32Array] {
    return [this.length, Int32Array.from(this.choices.flat())];
  }
}
