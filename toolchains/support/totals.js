/** A reporter for node:test that prints plain totals. */
export default async function* totals(events) {
  const counts = { 'test:pass': 0, 'test:fail': 0 };
  for await (const { type, data } of events) {
    if (type in counts && data.details.type !== 'suite') counts[type]++;
  }
  // On exit, so that it comes after the other reporter's summary.
  process.once('exit', () =>
    console.log(`${counts['test:pass']} passed, ${counts['test:fail']} failed`),
  );
  yield '';
}
