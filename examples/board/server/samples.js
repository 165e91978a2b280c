const SERVICES = 'checkout search billing gateway mailer storage accounts reports ingest'.split(
  ' ',
);
const REGIONS = 'Dublin Tokyo Oregon Sydney Mumbai Zürich Toronto'.split(' ');
const SYMPTOMS = [
  'Latency above target',
  'Error rate rising',
  'Disk nearly full',
  'Queue backing up',
  'Certificate about to expire',
  'Replica lagging',
  'Health checks failing',
  'Memory climbing',
  'Connections refused',
  'Cache misses spiking',
  'Deploy stuck',
];
const SEVERITIES = 'minor major minor critical major minor minor major'.split(' ');
const STATUSES = 'open open acknowledged resolved acknowledged'.split(' ');

const nth = (list, n) => list[n % list.length];

/** The made-up incident with this `id`, which is the same at each start. */
export const sample = (id) => ({
  id,
  title: `${nth(SYMPTOMS, id * 7)} in ${nth(REGIONS, id * 3)}`,
  service: nth(SERVICES, id * 4),
  severity: nth(SEVERITIES, id),
  status: nth(STATUSES, id),
  alerts: 1 + ((id * 31) % 40),
  note: '',
  replaced: [],
  activity: [],
});
