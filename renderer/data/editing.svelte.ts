import { call } from '../state/bridge';
import { report } from '../state/notices.svelte';
import type { Cell, GridSelection } from './selection.svelte';
import type { GridViewport } from './viewport.svelte';

interface Grid {
  datasetId: string;
  selection: GridSelection;
  viewport: GridViewport;
}

/** Typing, pasting and clearing in the grid, with a spreadsheet's keys. */
export class GridEditing {
  /** What is being typed in the active cell; null when nothing is. */
  draft = $state<string | null>(null);
  private original: string | null = null;

  constructor(private readonly grid: () => Grid) {}

  begin(current: string): void {
    if (this.draft !== null) return;
    this.draft = this.original = current;
  }

  /** Takes effect in the grid at once, and ends when the project has the text. */
  async commit(): Promise<void> {
    const { datasetId, selection } = this.grid();
    const text = this.draft;
    if (text === null) return;
    this.stop();
    if (text === this.original) return;
    // Typing on the blank last row makes another under it, which Enter must be able to reach at once.
    if (text.trim() !== '') selection.expect(selection.active.row + 1);
    await call('data:type', { datasetId, ...selection.active, text }).then(report, report);
  }

  async copy(): Promise<void> {
    const { datasetId, selection } = this.grid();
    await navigator.clipboard.writeText(await call('data:copy', { datasetId, ...selection.block }));
  }

  async paste(text: string): Promise<void> {
    const { datasetId, selection } = this.grid();
    const { row, column } = selection.block;
    if (text !== '') report(await call('data:paste', { datasetId, row, column, text }));
  }

  clear(): Promise<void> {
    const { datasetId, selection } = this.grid();
    return call('data:clear', { datasetId, ...selection.block });
  }

  press(event: KeyboardEvent, current: string): void {
    const taken = this.draft === null ? this.pressOnCell(event, current) : this.pressWhileTyping(event);
    if (taken) event.preventDefault();
  }

  private pressOnCell(event: KeyboardEvent, current: string): boolean {
    const { selection, viewport } = this.grid();
    const { key, ctrlKey, metaKey, altKey } = event;
    const destination = selection.destination(event, viewport.rows);
    if (destination) selection.moveTo(destination, event.shiftKey);
    else if (key === 'Enter' || key === 'F2') this.begin(current);
    else if (key === 'Delete' || key === 'Backspace') this.clear().catch(report);
    else if ((ctrlKey || metaKey) && key === 'a') selection.select(selection.last(), { row: 0, column: 0 });
    // AltGr, which types characters on many keyboards, arrives as Ctrl and Alt together.
    else if (key.length === 1 && !metaKey && ctrlKey === altKey) [this.draft, this.original] = [key, null];
    else return false;
    viewport.reveal(selection.active);
    return true;
  }

  private pressWhileTyping(event: KeyboardEvent): boolean {
    const { selection } = this.grid();
    const { row, column } = selection.active;
    const step = event.shiftKey ? -1 : 1;
    const wraps = step > 0 && column === selection.last().column;
    const destinations: Record<string, Cell> = {
      Enter: { row: row + step, column },
      ArrowDown: { row: row + 1, column },
      ArrowUp: { row: row - 1, column },
      Tab: wraps ? { row: row + 1, column: 0 } : { row, column: column + step },
    };
    if (event.key === 'Escape') this.stop();
    else if (event.key in destinations) {
      void this.commit();
      selection.moveTo(destinations[event.key]);
    } else return false;
    return true;
  }

  private stop(): void {
    const { element } = this.grid().viewport;
    if (element?.contains(document.activeElement)) element.focus({ preventScroll: true });
    this.draft = null;
  }
}
