/** From the top down: each folder may use only those after it. Folders in one list do not use each other. */
const LAYERS = {
  electron: [
    ['cli', 'shell'],
    ['verification', 'workers', 'examples'],
    ['report'],
    ['storage'],
    ['project'],
    ['table'],
    ['import'],
    ['files'],
    ['engine'],
  ],
  shared: [['ipc', 'scene'], ['wording'], ['results'], ['kinds'], ['schema']],
};

const layerRules = Object.entries(LAYERS).flatMap(([root, layers]) =>
  layers.flatMap((layer, depth) =>
    layer.map((folder) => {
      const barred = layers.slice(0, depth + 1).flat();
      const others = barred.filter((other) => other !== folder);
      return {
        name: `${root}-${folder}-uses-only-lower-layers`,
        severity: 'error',
        from: { path: `^${root}/${folder}/` },
        to: { path: `^${root}/(${others.join('|')})/` },
      };
    }),
  ),
);

export default {
  forbidden: [
    ...layerRules,
    {
      name: 'shared-files-are-the-lowest-layer',
      severity: 'error',
      from: { path: '^shared/[^/]+$' },
      to: { path: '^shared/[^/]+/' },
    },
    { name: 'no-file-cycle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-folder-cycle', severity: 'error', scope: 'folder', from: {}, to: { circular: true } },
  ],
  options: {
    includeOnly: '^(electron|shared|renderer)/',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
