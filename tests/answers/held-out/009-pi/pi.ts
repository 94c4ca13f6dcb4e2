import numpy as np

def estimate(rng, params, n):
    hits = [rng()**2 + rng()**2 <= 1 for _ in range(n)]
    p = np.mean(hits)
    e = 1.96 * np.sqrt(p * (1 - p) / n)
    return {"value": 4 * p, "low": 4 * (p - e), "high": 4 * (p + e)}
