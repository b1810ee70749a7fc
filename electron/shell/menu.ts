import type { Command } from '@shared/ipc/commands';
import type { ProjectView } from '@shared/ipc/project-view';
import { app, Menu, nativeTheme, shell, type MenuItemConstructorOptions as Item } from 'electron';
import { EXAMPLES } from '../examples/examples';
import type { PreferenceValues } from '../storage/preferences';
import type { ShellContext } from './context';
import type { Documents } from './documents';
import { explain, logFile } from './log';

const SEPARATOR: Item = { type: 'separator' };
const isMac = process.platform === 'darwin';

/** What the menus depend on. They are built again only when this changes. */
export interface MenuState extends Pick<PreferenceValues, 'recent' | 'theme'> {
  isOpen: boolean;
  hasCharts: boolean;
}

export function menuState({ preferences }: ShellContext, view: ProjectView): MenuState {
  const { recent, theme } = preferences.values;
  return { recent, theme, isOpen: view.isOpen, hasCharts: view.charts.length > 0 };
}

export function buildMenu(context: ShellContext, documents: Documents, state: MenuState): Menu {
  const action = (id: string, label: string, act: () => Promise<unknown>, rest: Item = {}): Item => ({
    id,
    label,
    click: () => void act().catch((error) => context.send('notice', { kind: 'error', text: explain(error) })),
    ...rest,
  });
  const command = (id: Command, label: string, accelerator?: string, enabled = true): Item => ({
    id,
    label,
    accelerator,
    enabled,
    click: () => context.send('command', id),
  });
  const onChart = (id: Command, label: string, accelerator?: string): Item =>
    command(id, label, accelerator, state.hasCharts);
  const theme = (value: PreferenceValues['theme'], label: string): Item =>
    action(
      `theme-${value}`,
      label,
      () => context.preferences.update({ theme: (nativeTheme.themeSource = value) }),
      {
        type: 'radio',
        checked: state.theme === value,
      },
    );

  const file: Item[] = [
    action('new', '&New', () => documents.startNew(), { accelerator: 'CmdOrCtrl+N' }),
    action('open', '&Open Project…', () => documents.chooseProject(), { accelerator: 'CmdOrCtrl+O' }),
    action('import', 'Open &Workbook…', () => documents.chooseWorkbook(), { accelerator: 'CmdOrCtrl+I' }),
    action('import-folder', 'Open &Folder of Exports…', () => documents.chooseFolder()),
    {
      label: 'Open &Recent',
      enabled: state.recent.length > 0,
      submenu: state.recent.map((path, place) =>
        action(`recent-${place}`, path.replaceAll('&', '&&'), () => documents.open(path)),
      ),
    },
    {
      label: 'Open Exa&mple',
      submenu: EXAMPLES.map((example) =>
        action(`example-${example.id}`, example.name, () => documents.openExample(example)),
      ),
    },
    SEPARATOR,
    action('save', '&Save', () => documents.save(), { accelerator: 'CmdOrCtrl+S', enabled: state.isOpen }),
    action('save-as', 'Save &As…', () => documents.saveAs(), {
      accelerator: 'CmdOrCtrl+Shift+S',
      enabled: state.isOpen,
    }),
    SEPARATOR,
    onChart('export-pdf', 'Export P&DF…', 'CmdOrCtrl+Shift+E'),
    onChart('export', '&Export…', 'CmdOrCtrl+E'),
    onChart('print', '&Print…', 'CmdOrCtrl+P'),
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    command('undo', '&Undo', 'CmdOrCtrl+Z'),
    command('redo', '&Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    onChart('copy-chart', 'Copy C&hart', 'CmdOrCtrl+Shift+C'),
  ];
  const view: Item[] = [
    onChart('show-chart', '&Chart', 'CmdOrCtrl+1'),
    command('show-data', '&Data', 'CmdOrCtrl+2', state.isOpen),
    command('show-design', 'D&esign', 'CmdOrCtrl+3'),
    onChart('show-report', '&Report', 'CmdOrCtrl+4'),
    onChart('show-overview', '&Overview', 'CmdOrCtrl+5'),
    command('show-log', 'Change &Log', 'CmdOrCtrl+6', state.isOpen),
    onChart('show-targets', 'T&argets', 'CmdOrCtrl+7'),
    onChart('show-review', 'Re&view', 'CmdOrCtrl+8'),
    SEPARATOR,
    {
      label: '&Theme',
      submenu: [theme('system', '&System'), theme('light', '&Light'), theme('dark', '&Dark')],
    },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
  ];
  const chart: Item[] = [
    command('add-result', 'Add Res&ult…', 'CmdOrCtrl+R', state.isOpen),
    command('add-charts', '&Add Charts…', 'CmdOrCtrl+T', state.isOpen),
    onChart('set-up-charts', 'Set Up Se&veral Charts…'),
    command('refresh-data', '&Refresh from Workbook…', 'F5', state.isOpen),
    SEPARATOR,
    onChart('save-scheme', '&Save Scheme…'),
    onChart('apply-scheme', 'A&pply Scheme…'),
    onChart('compare-start-up', '&Compare Start-up Limits…'),
    SEPARATOR,
    command('simulate-process', 'Si&mulate a Process…'),
  ];
  const help: Item[] = [
    command('help', 'Driftline &Help', 'F1'),
    command('verify', '&Verify Installation…'),
    action('log-file', 'Show &Log File', async () => shell.showItemInFolder(logFile())),
    SEPARATOR,
    command('about', '&About Driftline'),
  ];
  return Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Chart', submenu: chart },
    { label: '&Help', role: 'help', submenu: help },
  ]);
}
