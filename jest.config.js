module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.[jt]s'],
  moduleNameMapper: { '^bytebuffer$': '<rootDir>/src/jvm/byte-buffer.ts' },
  transform: {
    '\\.(ts|generated\\.js)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { useDefineForClassFields: false } } },
    ],
  },
  maxWorkers: 2,
  testTimeout: 120_000,
};
