import { formatSchema, type ChartFormat, type ElementName, type FormatInput } from '../schema/format';
import { hasField } from './surround/fields';

export interface Preset {
  name: string;
  format: FormatInput;
}

export const PRESETS: Preset[] = [
  { name: 'Default', format: {} },
  {
    name: 'Monochrome print',
    format: {
      general: { palette: 'grey' },
      horizontalGrid: { width: 0.5 },
      upperSumLine: { width: 1.25, shadeOpacity: 5 },
      lowerSumLine: { width: 1.25, shadeOpacity: 5 },
      upperSumSymbol: { filled: false },
      lowerSumSymbol: { filled: false },
      seriesSymbol: { filled: false },
      upperSignalSymbol: { size: 8 },
      lowerSignalSymbol: { size: 8 },
      runsSymbol: { size: 8, filled: false, outlineWidth: 1.5 },
    },
  },
  {
    name: 'Presentation',
    format: {
      title: { size: 22 },
      subtitle: { size: 15 },
      footnote: { size: 13 },
      legend: { size: 14 },
      valueAxis: { size: 14 },
      groupAxis: { size: 14 },
      upperSumLine: { width: 2.5, shadeOpacity: 16 },
      lowerSumLine: { width: 2.5, shadeOpacity: 16 },
      seriesLine: { width: 2.25 },
      limits: { width: 2 },
      mask: { width: 2.5 },
      upperSumSymbol: { size: 6 },
      lowerSumSymbol: { size: 6 },
      seriesSymbol: { size: 6 },
      upperSignalSymbol: { size: 11 },
      lowerSignalSymbol: { size: 11 },
      runsSymbol: { size: 11 },
      excludedSymbol: { size: 13 },
      voidSymbol: { size: 11 },
      oddSizeSymbol: { size: 13 },
      crossingSymbol: { size: 13 },
      signalLabels: { size: 14 },
      runsLabels: { size: 14 },
      pointLabels: { size: 12 },
      lineLabels: { size: 14 },
    },
  },
];

/** The options that say how a thing looks, as against whether it is shown and what it says. */
const STYLE_OPTIONS = new Set(
  [
    ['font', 'palette', 'background', 'plotBackground', 'size', 'bold', 'italic', 'colour'],
    ['width', 'dash', 'shadeColour', 'shadeOpacity', 'shape', 'filled', 'fill', 'outline', 'outlineWidth'],
  ].flat(),
);

/** A preset restyles a chart. What the chart shows and says stays as it is. */
export function withPreset(current: ChartFormat, preset: Preset): ChartFormat {
  const styled = Object.entries(formatSchema.parse(preset.format)).map(([element, options]) => {
    const style = Object.entries(options).filter(([option]) => STYLE_OPTIONS.has(option));
    return [element, { ...current[element as ElementName], ...Object.fromEntries(style) }];
  });
  return Object.fromEntries(styled) as ChartFormat;
}

/**
 * Another chart's format, or a template, less what would be untrue of this chart: the value axis's title and
 * scale, and a title or subtitle that has no field to make it fit.
 */
export function withFormatOf(current: ChartFormat, other: ChartFormat): ChartFormat {
  const { title, min, max, tickStep, decimals } = current.valueAxis;
  const heading = (name: 'title' | 'subtitle'): ChartFormat[typeof name] => ({
    ...other[name],
    text: hasField(other[name].text) ? other[name].text : current[name].text,
  });
  return {
    ...other,
    title: heading('title'),
    subtitle: heading('subtitle'),
    footnote: { ...other.footnote, text: other.footnote.text || current.footnote.text },
    valueAxis: { ...other.valueAxis, title, min, max, tickStep, decimals },
  };
}
