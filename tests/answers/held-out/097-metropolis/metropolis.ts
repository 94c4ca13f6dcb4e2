step <- function(rng, params, x) {
  z <- qnorm(rng())
  y <- x + params$scale * z
  if (log(rng()) < params$logDensity(y) - params$logDensity(x)) {
    return(y)
  }
  x
}
