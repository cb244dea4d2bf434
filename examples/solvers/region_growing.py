"""Lemma 2.1 of Chekuri and Jain: grow a ball until its boundary is cheap."""
import heapq
import json
import sys

case = json.load(sys.stdin)
n, length, step, centre = case["nodes"], case["lengths"], case["step"], case["centre"]
# What cannot be cut has length 0, so it is never on a boundary.
cost = [int(c or 0) for c in case["costs"]]
total = sum(c * x for c, x in zip(cost, length))

neighbours = [[] for _ in range(n)]
for tail, head in case["arcs"]:
    if case["direction"] == "in":
        tail, head = head, tail
    neighbours[tail].append(head)

# Dijkstra's queue is the boundary. A path's length counts both its ends.
ball, boundary, seen = [], [(length[centre], centre)], {centre}
radius, volume = step, 0
while True:
    while boundary and boundary[0][0] <= radius:
        distance, u = heapq.heappop(boundary)
        ball.append(u)
        volume += cost[u] * length[u]
        for v in neighbours[u]:
            if v not in seen:
                seen.add(v)
                heapq.heappush(boundary, (distance + length[v], v))
    # The lemma: at some radius below δ, c(boundary) ≤ (2·vol(ball) + vol(V)/n)/σ.
    if sum(cost[v] for _, v in boundary) * step * n <= 2 * volume * n + total:
        break
    radius = boundary[0][0]

print(json.dumps({"centre": centre, "radius": radius, "ball": ball, "boundary": [v for _, v in boundary]}))
