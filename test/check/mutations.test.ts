import { mutationsOf, pointsAt } from '../../scripts/accuracy/check/mutations';

const mutate = (source) => mutationsOf({ file: 'Code.gs', source });

test('takes out a conversion that reaches a cell, and keeps every line number', () => {
  const source = 'const text = tags\n  .join();\nsheet.appendRow([id, text]);';
  expect(mutate(source)).toMatchObject([
    { source: 'const text = (tags\n);\nsheet.appendRow([id, text]);', span: [1, 2], writes: [[3, 3]] },
  ]);
});

test.each([
  ['is only logged', 'Logger.log(tags.join()); sheet.appendRow([id]);'],
  [
    'fills another variable of the same name',
    'function f() { { const a = tags.join(); } const a = 1; cell.setValue(a); }',
  ],
  ["fills a card's widget", 'CardService.newTextInput().setValue(JSON.stringify(tags));'],
])('leaves a conversion that %s', (_what, source) => {
  expect(mutate(source)).toEqual([]);
});

test('counts a report on the line of the conversion or the write, or one that names the write', () => {
  const [mutation] = mutate('const text = tags.join();\nconst row = [text];\nsheet.appendRow(row);');
  const counts = (line, message = '') => pointsAt(mutation, { file: 'Code.gs', line, message, fix: '' });
  expect([counts(1), counts(3), counts(2, 'appendRow on line 3 puts it')]).toEqual([true, true, true]);
  expect([counts(2), counts(2, 'appendRow on line 30 puts it')]).toEqual([false, false]);
});
