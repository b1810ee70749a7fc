/** The whole heading, but for a word such as "name" or "no." after it. */
const heading = (words: string): RegExp =>
  new RegExp(`^(${words})[ _.-]*(name|code|id|no|nr|number|#|n°)?\\.?$`, 'i');

// In each list a more telling heading comes before a vaguer one.
export const ANALYTE_HEADINGS = [
  heading('analyte?|analito|measurand'),
  heading('test|assay|param[eè]ter|paramètre|component|compound|element|analysis|analyse|determinand'),
  heading('method'),
];
export const LEVEL_HEADINGS = [
  heading('((qc|control|ctrl)[ _-]?)?(level|lvl|niveau|nivel|livello)'),
  heading('control|ctrl|qc|kontrolle|contrôle|(qc|control)[ _-]?(material|sample|type)'),
];
export const LOT_HEADINGS = [
  heading('(qc|control|ctrl|material)[ _-]?(lot|batch)|kontrollcharge'),
  heading('lot|lote|lotto|charge|chargen'),
];
export const INSTRUMENT_HEADINGS = [heading('instrument|analy[sz]er|device|gerät|automate')];
