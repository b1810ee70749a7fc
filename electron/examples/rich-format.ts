import type { FormatInput } from '@shared/schema/format';

/** The formatted example: a tour of what can be changed. */
export const RICH_FORMAT: FormatInput = {
  general: { background: '#fbfaf6', plotBackground: '#ffffff' },
  title: { text: '{chart} on line 2, {dates}', font: 'serif', size: 20, colour: '#1d3557' },
  subtitle: { text: 'Five packs a day · target {target} {unit} · sigma {sigma} {unit} · {scheme}' },
  footnote: {
    text: 'Made-up data. The mean was moved from 67 to 70 between subgroups 110 and 120.',
    italic: true,
  },
  legend: { visible: true, place: 'top' },
  groupAxis: { titled: false, dateStyle: 'day-month' },
  verticalGrid: { visible: true },
  upperSumLine: { colour: '#1d3557', width: 1.75, label: 'Heavy', shadeOpacity: 14 },
  lowerSumLine: { colour: '#2a8c82', width: 1.75, label: 'Light', shadeOpacity: 14 },
  limits: { dash: 'solid', width: 1, label: 'Action' },
  warningLimits: {
    visible: true,
    label: 'Warning',
    percentOfH: 60,
  },
  shiftStarts: { shaded: true, shadeColour: '#e9a23b', shadeOpacity: 25 },
  upperSumSymbol: { size: 5, filled: false },
  lowerSumSymbol: { size: 5, filled: false },
  upperSignalSymbol: { shape: 'diamond', size: 8, outline: '#ffffff', outlineWidth: 0.5 },
  signalLabels: { points: 'first', content: 'label', size: 11 },
};
