/** `place` is a page of docs/ without its extension, and perhaps a heading: "printing#exports". */
export const help = $state({ isOpen: false, place: 'first-chart' });

export function openHelp(place: string): void {
  help.place = place;
  help.isOpen = true;
}
