<!-- Asks how a cell that reads two ways is meant, showing what each answer makes of it. -->
<script lang="ts">
  import type { Question } from '@shared/ipc/import-channels';
  import type { ImportOptions } from '@shared/schema/import-options';

  interface Props {
    question: Question;
    onanswer: (answer: Pick<ImportOptions, 'decimal' | 'dates'>) => void;
  }

  const { question, onanswer }: Props = $props();
  const monthName = new Intl.DateTimeFormat('en-GB', { month: 'long', timeZone: 'UTC' });

  const choices = $derived.by(() => {
    const { option, text } = question;
    if (option === 'decimal') {
      const [own, other] = text.includes(',') ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
      return [
        { label: `A decimal: ${text.replace(',', '.')}`, answer: { decimal: own } },
        { label: `Thousands: ${text.replace(/[.,]/, '')}`, answer: { decimal: other } },
      ];
    }
    const [first, second] = (text.match(/\d+/g) ?? []).map(Number);
    const day = (date: number, month: number): string =>
      `${date} ${monthName.format(Date.UTC(2000, month - 1))}`;
    return [
      { label: `Day first: ${day(first, second)}`, answer: { dates: 'dmy' as const } },
      { label: `Month first: ${day(second, first)}`, answer: { dates: 'mdy' as const } },
    ];
  });
</script>

<div class="advice row" role="group" aria-label="Question">
  <p class="grow">
    What does <strong>{question.text}</strong> mean in {question.column} (cell {question.address})?
  </p>
  {#each choices as { label, answer } (label)}
    <button type="button" onclick={() => onanswer(answer)}>{label}</button>
  {/each}
</div>

<style>
  div {
    flex-wrap: wrap;
  }

  p {
    min-width: 200px;
  }
</style>
