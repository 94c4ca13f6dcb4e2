export function ksDistance(values: number[]): number {
  var v = Array.from(values);
  v.sort((a,b) => a-b);
  var N = v.length, ecarts = [];
  for (var i = 1; i <= N; i++) {
    ecarts.push(Math.abs(v[i-1] - (2*i-1)/(2*N)));
  }
  // max(|u - i/N|, |u - (i-1)/N|) = distance au milieu + 1/2N
  return Math.max(...ecarts) + 0.5/N;
}
