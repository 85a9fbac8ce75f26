# The installers: see docs/guide/installing.md. `npm run dist` builds those of the system that it runs on.
appId: app.plenum.desktop
copyright: The Plenum authors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  output: dist
icon: resources/icon.png
files:
  - out/{main,preload,renderer}/**
  - resources/**
  - LICENSE
# Worker threads, WebAssembly and native modules must be real files.
asar: false
# The native modules come prebuilt against Node-API, which Electron has too.
npmRebuild: false
publish: null

fileAssociations:
  - ext: plenum
    name: Plenum project
    description: Plenum project
    mimeType: application/x-plenum
    role: Editor
    rank: Owner

# Flipped only here, since Playwright drives an unpackaged Electron through --inspect.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false

win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers file associations only in an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.productivity
  # Flipping fuses voids Electron's signature, and Apple silicon runs nothing unsigned. So sign ad hoc,
  # which the hardened runtime would reject.
  identity: '-'
  hardenedRuntime: false

linux:
  target: [deb, AppImage]
  category: Science;Engineering
  maintainer: The Plenum authors
  synopsis: Wi-Fi planner
