<!-- The kind of a scheme that has no data, so that every kind is open to it. -->
<script lang="ts">
  import { KINDS } from '@shared/kinds/kinds';
  import { asKind, effective } from '@shared/kinds/schemes';
  import SelectField from '../ui/SelectField.svelte';
  import { kindChoices } from './kind-choices';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
  const options = kindChoices((kind) => {
    const { name, schemeName } = KINDS[kind];
    return { label: schemeName ? `${schemeName} (${name}, individuals)` : name };
  });
</script>

<SelectField
  label="Kind of chart"
  value={scheme.kind}
  {options}
  hint={KINDS[scheme.kind].purpose}
  onchange={(kind) =>
    edit('Change the kind', (edited) => Object.assign(edited, effective(asKind(edited, kind))))}
/>
