export interface VerifiedValue {
  name: string;
  expected: string;
  obtained: string;
  /** How far a number may differ; "exact" for text. */
  tolerance: string;
  passed: boolean;
}

export interface VerifiedGroup {
  title: string;
  /** Where its expected values come from. */
  source: string;
  values: VerifiedValue[];
}

/** What a lab files to show that this installation computes correctly. */
export interface Verification {
  passed: boolean;
  summary: string;
  /** When, where and on what it ran, as name and value. */
  circumstances: [string, string][];
  groups: VerifiedGroup[];
}

export const VERIFICATION_HEADINGS = ['Case', 'Expected', 'Obtained', 'Tolerance', 'Result'];

export function verificationRow({ name, expected, obtained, tolerance, passed }: VerifiedValue): string[] {
  return [name, expected, obtained, tolerance, passed ? 'Pass' : 'FAIL'];
}
