version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    # dist/ holds every dependency, so each of these pull requests needs a rebuild. One is less work than many.
    groups:
      dependencies:
        patterns: ["*"]
    ignore:
      # ncc does not build with TypeScript 7, and the CLI supports Node 20.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      - dependency-name: "@types/node"
        update-types: [version-update:semver-major]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
