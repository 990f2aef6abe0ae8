const { casesOf } = require('./support/cases');
const { expectClasses, expectStatus } = require('./support/expectations');
const { useTools } = require('./support/tools');

const tools = useTools();

describe('programs that run', () => {
  test.each(casesOf('run'))('$name', async (testCase) => {
    const { out } = await expectClasses(tools, testCase);
    const result = await tools.jdk.run([out]);
    expectStatus(result, 0);
    if (testCase.expectedOutput !== null) expect(result.output.trimEnd()).toBe(testCase.expectedOutput.trimEnd());
  });
});

describe('programs that compile and verify', () => {
  test.each(casesOf('pos'))('$name', (testCase) => expectClasses(tools, testCase));
});
