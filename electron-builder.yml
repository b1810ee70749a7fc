# Run through `npm run dist`, which builds first and chooses the runtime.
appId: org.driftline.desktop
productName: Driftline
copyright: Copyright © 2026 The Driftline authors
artifactName: Driftline-${version}-${os}-${arch}.${ext}
publish: null

directories:
  output: release
  buildResources: build

# Every library is inside the bundles, so no node_modules are packed.
files:
  - dist
  - '!node_modules'
npmRebuild: false
extraMetadata:
  type: commonjs
  desktopName: driftline-desktop.desktop
extraResources:
  - from: dist
    to: .
    filter: [LICENSE.txt, THIRD-PARTY-NOTICES.txt]
  - examples

electronFuses:
  runAsNode: true # for the installed command line
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: driftline
    name: Driftline project
    description: Driftline project
    mimeType: application/x-driftline
    role: Editor

win:
  target: [nsis, portable]
  extraFiles:
    - from: build/launchers/driftline.cmd
      to: bin/driftline.cmd
nsis:
  artifactName: Driftline-${version}-setup.${ext}
  oneClick: false
  perMachine: true
  allowToChangeInstallationDirectory: true
  differentialPackage: false
portable:
  artifactName: Driftline-${version}-portable.${ext}
  # A folder for each start, so that a second start does not delete the first one's files.
  # electron-builder's manual says false for this, but its code gives one shared folder for anything but true.
  unpackDirName: true

linux:
  target: [deb, AppImage, tar.gz]
  # The plain name is the command line's.
  executableName: driftline-desktop
  category: Science
  maintainer: The Driftline authors
  synopsis: CUSUM charts for QC laboratories
  extraFiles:
    - from: build/launchers/driftline
      to: bin/driftline
deb:
  fpm: ['build/launchers/driftline-on-path=/usr/bin/driftline']

mac:
  target: [dmg]
  category: public.app-category.productivity
  extraResources:
    - from: build/launchers/driftline
      to: bin/driftline
