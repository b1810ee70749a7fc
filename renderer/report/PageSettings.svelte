<script lang="ts">
  import type { PageSetup, ReportSetup } from '@shared/schema/report';
  import type { Outcome } from '../state/bridge';
  import NumberField from '../ui/NumberField.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { editReport } from './edit-report';

  const PAPERS = [
    { value: 'A4', label: 'A4' },
    { value: 'Letter', label: 'Letter' },
  ] as const;
  const ORIENTATIONS = [
    { value: 'portrait', label: 'Portrait' },
    { value: 'landscape', label: 'Landscape' },
  ] as const;

  const { setup }: { setup: ReportSetup } = $props();
  const page = $derived(setup.stationery.page);

  function set<Part extends keyof PageSetup>(part: Part): (value: PageSetup[Part]) => Outcome {
    return (value) => editReport(`Change the ${part}`, ({ stationery }) => (stationery.page[part] = value));
  }
</script>

<SelectField label="Paper" options={PAPERS} value={page.paper} onchange={set('paper')} />
<SelectField
  label="Orientation"
  options={ORIENTATIONS}
  value={page.orientation}
  onchange={set('orientation')}
/>
<NumberField label="Margin (mm)" value={page.margin} onchange={set('margin')} />
<OptionalNumberField
  label="Subgroups a page"
  placeholder="All in one chart"
  value={setup.subgroupsPerPage}
  onchange={(count) => editReport('Change subgroups a page', (setup) => (setup.subgroupsPerPage = count))}
/>
