/** The 16-bit random numbers of the Are We Fast Yet suite. */
export class Random {
  state = 74755;

  next() {
    this.state = (this.state * 1309 + 13849) & 65535;
    return this.state;
  }

  /** A number below `bound`, at most 256, from the high bits: the low ones have short periods. */
  below(bound) {
    return (this.next() >> 8) % bound;
  }
}
