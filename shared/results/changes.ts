/** Points at one level: from `start`, up to but not including `end`. The first and last have results. */
export interface Segment {
  start: number;
  end: number;
  mean: number;
}

/** A change of the mean. It is at the first point of `after`. */
export interface ChangePoint {
  before: Segment;
  after: Segment;
}

export interface ChangePoints {
  /** Of every stage, in order. */
  segments: Segment[];
  /** The start of a stage is not one. */
  changes: ChangePoint[];
  /** 1 if the search was exact. A very long series is searched in blocks of this many points. */
  block: number;
}

/** The clearest change among the points that today's target is estimated from. */
export interface BaselineChange extends ChangePoint {
  /** How many more changes they hold. */
  others: number;
  /** As in `ChangePoints`. */
  block: number;
}
