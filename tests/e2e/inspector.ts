export function inspectorOf(page) {
  const aside = page.getByRole('complementary', { name: 'Chart settings' });
  return {
    aside,
    tab: (name) => aside.getByRole('tab', { name, exact: true }).click(),
    box: (name) => aside.getByRole('textbox', { name, exact: true }),
    tick: (name) => aside.getByRole('checkbox', { name, exact: true }),
    list: (name) => aside.getByRole('combobox', { name, exact: true }),
    choose: (name, label) => aside.getByRole('combobox', { name, exact: true }).selectOption({ label }),
  };
}
