const fs = require('node:fs');
const { casesOf } = require('./support/cases');
const { compileCase, expectClasses, expectMarks, expectStatus } = require('./support/expectations');
const { useTools } = require('./support/tools');

const tools = useTools();

describe('programs that are refused', () => {
  test.each(casesOf('neg'))('$name', async (testCase) => {
    const result = await compileCase(tools, testCase);
    expectStatus(result, 1);
    expectMarks('Error', testCase, result.output);
    if (testCase.rounds.length === 1) expect(fs.readdirSync(result.out)).toEqual([]);
  });
});

describe('programs that get warnings', () => {
  test.each(casesOf('warn'))('$name', async (testCase) => {
    const { output } = await expectClasses(tools, testCase);
    expectMarks('Warning', testCase, output);
  });
});
