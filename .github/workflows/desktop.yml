name: Desktop

on:
  workflow_dispatch:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx install-electron

      - name: Build the installers
        run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - if: runner.os == 'Linux'
        run: node scripts/package/deb.js
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.deb

      - name: Install the .deb and run every test in Electron on it, under Ubuntu's own sandbox rule
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y ./dist/*.deb xvfb openbox xdotool wmctrl x11-utils strace cups-daemon
          BALLAST_PACKAGED=/opt/Ballast/ballast npm run test:electron
      - name: Allow Chromium's sandbox to programs that are not installed
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Make a PDF with the AppImage
        if: runner.os == 'Linux'
        run: BALLAST_PACKAGED="$(realpath dist/*.AppImage)" npx vitest run test/electron/packaged.test.ts
      - name: Make a PDF with the installer's program, and with the portable one
        if: runner.os == 'Windows'
        run: |
          for program in dist/win-unpacked/Ballast.exe dist/*-portable.exe; do
            BALLAST_PACKAGED="$(cygpath -aw "$program")" npx vitest run test/electron/packaged.test.ts
          done
      - name: Make a PDF with the app on the disk image
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          BALLAST_PACKAGED="$RUNNER_TEMP/image/Ballast.app/Contents/MacOS/Ballast" npx vitest run test/electron/packaged.test.ts

  laptop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, 22]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm run demo
      - name: Install again, over the Node that the first run brought
        run: |
          rm node_modules/.package-lock.json
          npm run demo
