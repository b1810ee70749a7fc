import type { AreaMark, Mark, Point, Scene, Stroke, SymbolsMark, TextMark } from '@shared/scene/scene';
import { OUTLINES } from '@shared/scene/shapes';
import { BASELINE_DROP, FONT_FAMILIES } from '@shared/scene/text';

type Context = CanvasRenderingContext2D;

/** The canvas slows more than in step with the length of a jagged path, so long solid lines go in pieces. */
const LONGEST_PIECE = 64;
/** From this many symbols or corners, a quicker way of painting them is worth its while. */
const CROWD = 200;

function trace(context: Context, points: Point[]): void {
  context.moveTo(points[0][0], points[0][1]);
  for (let corner = 1; corner < points.length; corner++) context.lineTo(points[corner][0], points[corner][1]);
}

function takeUp(context: Context, { colour, width, dash }: Stroke): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
}

function paintLine(context: Context, run: Point[], piece: number): void {
  // Round corners cost more than the line itself, and in a crowd cannot be seen.
  context.lineJoin = run.length > CROWD ? 'bevel' : 'round';
  for (let from = 0; from < run.length - 1; from += piece) {
    context.beginPath();
    trace(context, run.slice(from, from + piece + 1));
    context.stroke();
  }
  context.lineJoin = 'round';
}

/**
 * Fills a polygon one column of pixels at a time. The canvas takes many frames to smooth the edge of a jagged one,
 * which lies under its line in any case.
 */
function fillByColumns(context: Context, polygon: Point[]): void {
  const scale = context.getTransform().a;
  const crossings: number[][] = [];
  polygon.forEach(([x, y], corner) => {
    const [nextX, nextY] = polygon[(corner + 1) % polygon.length];
    const [from, to] = [Math.min(x, nextX) * scale, Math.max(x, nextX) * scale];
    for (let column = Math.ceil(from - 0.5); column + 0.5 < to; column++) {
      (crossings[column] ??= []).push(y + ((nextY - y) * ((column + 0.5) / scale - x)) / (nextX - x));
    }
  });
  crossings.forEach((ys, column) => {
    ys.sort((a, b) => a - b);
    for (let edge = 1; edge < ys.length; edge += 2) {
      context.fillRect(column / scale, ys[edge - 1], 1 / scale, ys[edge] - ys[edge - 1]);
    }
  });
}

function paintArea(context: Context, { polygons, colour, opacity }: AreaMark): void {
  context.fillStyle = colour;
  context.globalAlpha = opacity;
  for (const polygon of polygons) {
    if (polygon.length > CROWD) fillByColumns(context, polygon);
    else {
      context.beginPath();
      trace(context, polygon);
      context.fill();
    }
  }
  context.globalAlpha = 1;
}

function paintSymbols(context: Context, { at, shape, size, fill, outline }: SymbolsMark): void {
  // Outlines are slow to stroke, and in a crowd one of the fill's own colour only makes a symbol larger.
  const fillAlone = at.length > CROWD && shape !== 'cross' && shape !== 'plus' && outline.colour === fill;
  const radius = (size + (fillAlone ? outline.width : 0)) / 2;
  context.fillStyle = fill;
  takeUp(context, outline);
  for (const [x, y] of at) {
    context.beginPath();
    if (shape === 'circle') context.arc(x, y, radius, 0, 2 * Math.PI);
    else for (const [across, down] of OUTLINES[shape]) context.lineTo(x + across * radius, y + down * radius);
    context.closePath();
    context.fill();
    if (!fillAlone) context.stroke();
  }
}

function paintText(context: Context, { text, at, anchor, rotation, style }: TextMark): void {
  context.save();
  context.translate(...at);
  context.rotate((-rotation * Math.PI) / 180);
  context.font = `${style.italic ? 'italic ' : ''}${style.bold ? 600 : 400} ${style.size}px ${FONT_FAMILIES[style.font]}`;
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  context.fillStyle = style.colour;
  context.fillText(text, 0, style.size * BASELINE_DROP);
  context.restore();
}

function paintMark(context: Context, mark: Mark): void {
  switch (mark.type) {
    case 'line':
      takeUp(context, mark.stroke);
      for (const run of mark.runs)
        paintLine(context, run, mark.stroke.dash.length ? run.length : LONGEST_PIECE);
      return;
    case 'area':
      return paintArea(context, mark);
    case 'symbols':
      return paintSymbols(context, mark);
    case 'text':
      return paintText(context, mark);
  }
}

export function paintScene(context: Context, scene: Scene): void {
  context.save();
  context.scale(context.canvas.width / scene.width, context.canvas.height / scene.height);
  context.lineCap = context.lineJoin = 'round';
  for (const mark of scene.marks) paintMark(context, mark);
  context.restore();
}
