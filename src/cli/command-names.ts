export const COMMAND_NAMES: readonly string[] = [
  'compile',
  'run',
  'explain',
  'compat',
  'demangle',
  'classpath',
  'help',
];
