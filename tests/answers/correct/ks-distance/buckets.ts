// Gonzalez, Sahni and Franta: with n buckets, only each one's least and greatest value matter.
export const ksDistance = (values) => {
  const n = values.length;
  const buckets = Array.from({ length: n + 1 }, () => ({ count: 0, least: 1, greatest: 0 }));
  for (const x of values) {
    const bucket = buckets[Math.ceil(x * n)];
    bucket.count++;
    bucket.least = Math.min(bucket.least, x);
    bucket.greatest = Math.max(bucket.greatest, x);
  }
  let [seen, distance] = [0, 0];
  for (const { count, least, greatest } of buckets) {
    if (count > 0) distance = Math.max(distance, least - seen / n, (seen + count) / n - greatest);
    seen += count;
  }
  return distance;
};
