// File names choose where a test runs:
//   *.test.tsx          on every React and Preact version, in jsdom
//   *.react.test.tsx    on every React version
//   *.react18.test.tsx  on React 18, beside the libraries that kruin is compared with
//   *.test.ts           once, in Node
// test/browser, test/frameworks and test/package use the built package; the rest use the source.
const transform = { '\\.(tsx?|mjs)$': '<rootDir>/test/support/transform.js' };

const source = {
  '^kruin$': '<rootDir>/src/index.ts',
  '^kruin/(server|seo)$': '<rootDir>/src/$1/index.ts',
  '^kruin/node$': '<rootDir>/src/server/node.ts',
  '^kruin/(helmet|metatags|gatsby)$': '<rootDir>/src/compat/$1',
  '^#framework$': '<rootDir>/src/framework.ts',
};

const common = { transform, roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/preact'] };

const inJsdom = {
  ...common,
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node'] },
  setupFiles: ['<rootDir>/test/support/globals.js'],
};

const react = (major) => ({
  ...inJsdom,
  displayName: `react-${major}`,
  testRegex: `test/[^.]+(\\.react|\\.react${major})?\\.test\\.tsx$`,
  moduleNameMapper: {
    ...source,
    '^#ui$': '<rootDir>/test/support/react.ts',
    ...(major < 19 && { '^(react|react-dom)(/.*)?$': `$1-${major}$2` }),
    ...(major < 18 && { '^@testing-library/react$': 'testing-library-react-12' }),
  },
});

const preact = (major) => ({
  ...inJsdom,
  displayName: `preact-${major}`,
  testRegex: 'test/[^.]+\\.test\\.tsx$',
  // Preact 11 is ESM only.
  transformIgnorePatterns: ['node_modules/(?!preact-11/)'],
  moduleNameMapper: {
    ...source,
    '^kruin$': '<rootDir>/preact/index.ts',
    '^#framework$': '<rootDir>/preact/framework.ts',
    '^#ui$': '<rootDir>/test/support/preact.ts',
    ...(major === 11 && { '^preact(/.*)?$': 'preact-11$1' }),
  },
});

const inNode = (displayName, testRegex, options) => ({
  ...common,
  displayName,
  testRegex,
  ...options,
});

module.exports = {
  testTimeout: 60_000,
  projects: [
    ...[16, 17, 18, 19].map(react),
    ...[10, 11].map(preact),
    inNode('node', 'test/(?!browser/|frameworks/|package/).+\\.test\\.ts$', {
      moduleNameMapper: source,
    }),
    inNode('package', 'test/package/.+\\.test\\.ts$'),
    inNode('browser', 'test/browser/.+\\.test\\.ts$'),
    inNode('frameworks', 'test/frameworks/.+\\.test\\.ts$'),
  ],
};
