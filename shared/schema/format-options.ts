import { z } from 'zod';
import { between, choice, text } from './fields';

/** How the inspector offers an option. */
export type Control = { label: string; hint?: string } & (
  | { type: 'switch' | 'colour' | 'text' }
  | { type: 'number'; step: number }
  | { type: 'optional-number' }
  | { type: 'choice'; names: Record<string, string> }
);

export const controls = new WeakMap<z.ZodType, Control>();

type Option<Value> = z.ZodDefault<z.ZodType<Value, Value>>;
type Options<Values> = { [Name in keyof Values]: Option<Values[Name]> };

function offered<Value>(values: z.ZodType<Value, Value>, initial: Value, control: Control): Option<Value> {
  const schema = values.default(initial as z.util.NoUndefined<Value>);
  controls.set(schema, control);
  return schema;
}

export function toggle(label: string, initial: boolean, hint?: string): Option<boolean> {
  return offered(z.boolean(`${label} must be on or off.`), initial, { type: 'switch', label, hint });
}

/** Null is automatic: a colour that suits the background. */
export function colour(label: string): Option<string | null> {
  const message = `${label} must be written like #0b62a8.`;
  const hex = z.string(message).regex(/^#[0-9a-f]{6}$/i, message);
  return offered(hex.nullable(), null, { type: 'colour', label });
}

/** Empty is automatic. */
export function wording(label: string, most: number, hint?: string): Option<string> {
  return offered(text(label, most), '', { type: 'text', label, hint });
}

export function amount(
  label: string,
  initial: number,
  [least, most, step]: [number, number, number],
  hint?: string,
): Option<number> {
  return offered(between(label, least, most), initial, { type: 'number', label, step, hint });
}

/** Null is automatic. */
export function optionalAmount(label: string, rule: (name: string) => z.ZodNumber): Option<number | null> {
  return offered(rule(label).nullable(), null, { type: 'optional-number', label });
}

export function oneOf<Name extends string>(
  label: string,
  names: Record<Name, string>,
  initial: NoInfer<Name>,
): Option<Name> {
  const values: z.ZodType = choice(label, Object.keys(names) as [Name, ...Name[]]);
  return offered(values as z.ZodType<Name, Name>, initial, { type: 'choice', label, names });
}

export const FONTS = { inter: 'Inter', sans: 'Arial', serif: 'Times', mono: 'Courier' };
export type Font = keyof typeof FONTS;

export interface TextFormat {
  font: Font | 'chart';
  size: number;
  bold: boolean;
  italic: boolean;
  colour: string | null;
}

export function textOptions(size: number, { bold = false, italic = false } = {}): Options<TextFormat> {
  return {
    font: oneOf('Font', { chart: 'As the chart', ...FONTS }, 'chart'),
    size: amount('Text size', size, [6, 36, 1]),
    colour: colour('Text colour'),
    bold: toggle('Bold', bold),
    italic: toggle('Italic', italic),
  };
}

const DASHES = { solid: 'Solid', dashed: 'Dashed', dotted: 'Dotted', 'dash-dot': 'Dash and dot' };
export type Dash = keyof typeof DASHES;

export interface StrokeFormat {
  visible: boolean;
  colour: string | null;
  width: number;
  dash: Dash;
}

export function strokeOptions(width: number, dash: Dash = 'solid', visible = true): Options<StrokeFormat> {
  return {
    visible: toggle('Show', visible),
    colour: colour('Colour'),
    width: amount('Width', width, [0.25, 8, 0.25]),
    dash: oneOf('Dash', DASHES, dash),
  };
}

export function captionOptions(labelled: boolean): Options<{ labelled: boolean; label: string }> {
  return { labelled: toggle('Show its label', labelled), label: wording('Label', 60) };
}

export interface ShadeFormat {
  shaded: boolean;
  shadeColour: string | null;
  shadeOpacity: number;
}

export function shadeOptions(label: string, shaded = false, opacity = 10): Options<ShadeFormat> {
  return {
    shaded: toggle(label, shaded),
    shadeColour: colour('Shade colour'),
    shadeOpacity: amount('Opacity, %', opacity, [1, 100, 5]),
  };
}

const SHAPES = {
  circle: 'Circle',
  square: 'Square',
  diamond: 'Diamond',
  'triangle-up': 'Triangle up',
  'triangle-down': 'Triangle down',
  star: 'Star',
  cross: 'Cross',
  plus: 'Plus',
  flag: 'Flag',
};
export type Shape = keyof typeof SHAPES;

export interface SymbolFormat {
  visible: boolean;
  shape: Shape;
  size: number;
  filled: boolean;
  fill: string | null;
  outline: string | null;
  outlineWidth: number;
}

export function symbolOptions(
  shape: Shape,
  size: number,
  { filled = true, visible = true } = {},
): Options<SymbolFormat> {
  return {
    visible: toggle('Show', visible),
    shape: oneOf('Shape', SHAPES, shape),
    size: amount('Size', size, [1, 24, 1]),
    filled: toggle('Filled', filled),
    fill: colour('Fill'),
    outline: colour('Outline'),
    outlineWidth: amount('Outline width', 1, [0.25, 4, 0.25]),
  };
}
