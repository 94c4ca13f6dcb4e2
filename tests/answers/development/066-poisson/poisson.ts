import math

def sample(rng, params):
    L = math.exp(-params["lambda"])
    k = 0
    p = rng()
    while p > L:
        p *= rng()
        k += 1
    return k
