function draw(rng, params) {
  return -Math.log1p(-rng()) / params.lambda;
}

export { draw as sample };
