import 'xlsx';

declare module 'xlsx' {
  /** Exported by SheetJS, but absent from its types. Takes a container made with `CFB.utils`. */
  export function parse_zip(container: unknown, options: ParsingOptions): WorkBook;
}
