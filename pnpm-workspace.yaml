packages:
  - packages/*
  - apps/*
# `npm install git+…` leaves an npm-made node_modules behind, which pnpm must replace without asking.
confirmModulesPurge: false
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
