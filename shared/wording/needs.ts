import type { Need } from '../results/needs';
import { counted } from '../phrases';
import type { Tone } from './verdict';

export const NEED_TONES: Record<Need, Tone> = {
  rejected: 'signal',
  signalling: 'signal',
  acknowledged: 'caution',
  problem: 'caution',
  'no-target': 'caution',
  overdue: 'caution',
  baseline: 'caution',
  warning: 'caution',
  'open-signals': 'good',
  nothing: 'good',
};

export const NEED_NAMES: Record<Need, string> = {
  rejected: 'Run rejected',
  signalling: 'Signalling',
  acknowledged: 'Acknowledged',
  problem: 'Cannot be drawn',
  'no-target': 'No target',
  overdue: 'No recent result',
  baseline: 'Target in doubt',
  warning: 'Warning',
  'open-signals': 'In control',
  nothing: 'In control',
};

/** "3 charts need action, 2 a look." */
export function needsSummary(needs: Need[]): string {
  const count = (tone: Tone): number => needs.filter((need) => NEED_TONES[need] === tone).length;
  const [action, look] = [count('signal'), count('caution')];
  if (action === 0)
    return look === 0 ? 'Nothing needs action.' : `${counted(look, 'chart needs', 'charts need')} a look.`;
  return `${counted(action, 'chart needs', 'charts need')} action${look > 0 ? `, ${look} a look` : ''}.`;
}
