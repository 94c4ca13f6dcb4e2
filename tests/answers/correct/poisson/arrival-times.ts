export const sample = (rng, { lambda }) => {
  let time = 0;
  let arrivals = 0;
  do {
    time -= Math.log(1 - rng()) / lambda;
    arrivals += 1;
  } while (time <= 1);
  return arrivals - 1;
};
