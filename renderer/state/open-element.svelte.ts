import type { ElementName } from '@shared/schema/format';
import { workspace } from './workspace.svelte';

/** The one element whose options the Format tab shows. */
export const formatting = $state<{ element: ElementName | null }>({ element: null });

export function openFormat(element: ElementName): void {
  formatting.element = element;
  workspace.inspectorTab = 'format';
}
